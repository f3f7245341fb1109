namespace Flickering.Numbers.Guessing;

/// <summary>A rule that was fitted to the first terms of a sequence and that all the others follow.</summary>
/// <param name="Spare">How many terms the fit did not use.</param>
internal sealed record Guess(Recurrence Recurrence, int Spare)
{
    /// <summary>a(n) in OEIS notation, if it is a polynomial.</summary>
    public string? ClosedForm { get; init; }
}
