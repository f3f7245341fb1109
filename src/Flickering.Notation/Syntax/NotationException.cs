namespace Flickering.Notation.Syntax;

/// <summary>Text that the notation does not cover, with the 0-based position where reading stopped.</summary>
internal sealed class NotationException(int position, string message) : Exception(message)
{
    public int Position { get; } = position;

    public string Located => $"column {Position + 1}: {Message}";
}
