using System.CommandLine;
using Flickering.Oeis.Checks;
using Flickering.Oeis.Reports;

namespace Flickering.Oeis.Cli;

/// <summary>One call of a command: its arguments, its surroundings, and the way out for its findings.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal) : IDisposable
{
    public Terminal Terminal => terminal;

    public TextWriter Out => terminal.Out;

    public bool Offline => Get(SharedOptions.Offline) || Setting("FLICKER_OFFLINE")?.ToLowerInvariant() is not (null or "0" or "false");

    public ReportFormat Format => Get(SharedOptions.Format) is { } name ? Enum.Parse<ReportFormat>(name, ignoreCase: true) : ReportFormat.Text;

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T? Get<T>(Argument<T> argument) => parsed.GetValue(argument);

    /// <summary>A path from the command line, ready to open.</summary>
    public string PathOf(string path) => Path.Combine(terminal.Folder, path);

    /// <summary>Renders the findings in the chosen format, reading them once, and gives the exit code.</summary>
    /// <param name="layout">How much the text format shows. The other formats hold every finding.</param>
    /// <param name="record">Also keep them in the store as a run, for <c>history</c> and <c>report</c>.</param>
    public int Report(IEnumerable<Finding> findings, Layout layout = Layout.Every, bool record = false)
    {
        var report = new Report(parsed.CommandResult.Command.Name, findings) { Layout = layout };
        return report.Write(Format, terminal.Out, terminal.OutputIsScreen && terminal.AllowsColour).ExitCode;
    }

    public void Dispose()
    {
    }

    private string? Setting(string name) => terminal.Environment(name) is { Length: > 0 } value ? value : null;
}
