namespace Flickering.Oeis.Cli.Tests;

/// <summary>The working copy that the tests were built in.</summary>
internal static class Checkout
{
    public static string PathOf(string name)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Flickering.Oeis.sln")))
        {
            folder = folder.Parent;
        }

        return Path.Combine(folder.FullName, name);
    }
}
