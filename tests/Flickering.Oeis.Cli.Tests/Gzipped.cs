using System.IO.Compression;
using System.Text;

namespace Flickering.Oeis.Cli.Tests;

internal static class Gzipped
{
    public static byte[] Text(string text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return packed.ToArray();
    }
}
