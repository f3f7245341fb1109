using Flickering.Oeis.Checks;

namespace Flickering.Oeis.Reports;

internal enum ReportFormat { Text, Json, Jsonl, Junit, Html }

/// <summary>How much of a report the text format shows.</summary>
internal enum Layout
{
    /// <summary>Every finding.</summary>
    Every,

    /// <summary>The failures in the order given, then a summary.</summary>
    Failures,

    /// <summary>A line for each sequence and a tally of the claims, then whatever needs attention.</summary>
    Overview,

    /// <summary>As a compiler does: <c>file:line: problem</c>.</summary>
    Compiler,
}

/// <summary>What a checking command found. <paramref name="Findings"/> is read once.</summary>
internal sealed record Report(string Command, IEnumerable<Finding> Findings)
{
    public Layout Layout { get; init; }

    public Summary Write(ReportFormat format, TextWriter output, bool colour)
    {
        var summary = new Summary();
        var findings = Findings.Select(finding =>
        {
            summary.Add(finding);
            return finding;
        });
        switch (format)
        {
            case ReportFormat.Json:
                JsonReport.Write(findings, summary, output);
                break;
            case ReportFormat.Jsonl:
                JsonReport.WriteLines(findings, output);
                break;
            default:
                foreach (var finding in findings.Where(finding => Layout != Layout.Failures || finding.Verdict == Verdict.Fails))
                {
                    var place = finding.Line is { } line ? $"{finding.Subject}:{line}" : finding.Subject;
                    output.WriteLine(PlainText.Of($"{place}: {finding.Verdict.Word()}: {finding.Message} {finding.Text}"));
                }

                output.WriteLine(summary);
                break;
        }

        return summary;
    }
}
