using System.Text;

namespace Flickering.Oeis.Files;

/// <summary>Reads the bytes that are not UTF-8 as Windows-1252, and remembers having done so.</summary>
internal sealed class LegacyFallback : DecoderFallback
{
    public static Encoding CodePage => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public bool Used { get; private set; }

    public override int MaxCharCount => 4;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Characters(this);

    private sealed class Characters(LegacyFallback owner) : DecoderFallbackBuffer
    {
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            owner.Used = true;
            (text, next) = (CodePage.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

        public override bool MovePrevious() => next > 0 && next-- > 0;
    }
}
