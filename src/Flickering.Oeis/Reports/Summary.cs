using Flickering.Oeis.Checks;

namespace Flickering.Oeis.Reports;

/// <summary>The tally of a report's findings, kept as they stream past.</summary>
internal sealed class Summary
{
    public long Holds { get; private set; }

    public long Caveats { get; private set; }

    /// <summary>All failures, the known ones included.</summary>
    public long Fails { get; private set; }

    public long Known { get; private set; }

    public long Unchecked { get; private set; }

    /// <summary>An unchecked <c>fetch</c> finding means that the server was wanted and could not be had.</summary>
    public bool Incomplete { get; private set; }

    public long Total => Holds + Caveats + Fails + Unchecked;

    public int ExitCode => Fails > Known ? Reports.ExitCode.Fails : Incomplete ? Reports.ExitCode.Incomplete : Reports.ExitCode.Clean;

    public void Add(Finding finding)
    {
        Holds += finding.Verdict == Verdict.Holds ? 1 : 0;
        Caveats += finding.Verdict == Verdict.Caveat ? 1 : 0;
        Fails += finding.Verdict == Verdict.Fails ? 1 : 0;
        Known += finding is { Verdict: Verdict.Fails, Known: not null } ? 1 : 0;
        Unchecked += finding.Verdict == Verdict.Unchecked ? 1 : 0;
        Incomplete |= finding is { Check: Check.Fetch, Verdict: Verdict.Unchecked };
    }

    public override string ToString() =>
        $"{Holds:N0} hold, {Caveats:N0} with a caveat, {Fails:N0} fail{(Known > 0 ? $" ({Known:N0} known)" : "")}, {Unchecked:N0} unchecked";
}
