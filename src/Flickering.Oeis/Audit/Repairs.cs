using Flickering.Notation;
using Flickering.Notation.Statements;
using Flickering.Notation.Syntax;
using Flickering.Numbers.Values;
using Flickering.Oeis.Checks;
using TermList = Flickering.Oeis.Entries.TermList;

namespace Flickering.Oeis.Audit;

/// <summary>A diagnosis, in words, with the full tally of the false statement.</summary>
internal sealed record Repair(Diagnosis Diagnosis, string? Text, Tally? Tally = null);

/// <summary>Looks for the simplest change under which a false statement would hold on every term.</summary>
internal sealed class Repairs(Subject subject, Func<Statement, Passage, Reading, Subject, Func<Trial, Tally>, Attempt> attempt)
{
    private const int Evidence = 3;

    public Repair? Find(Attempt failed)
    {
        var tally = failed.Tally;
        if (tally.FailsOnlyAtStart)
        {
            var from = tally.Indices is [var index] ? $"for {index} > {tally.Bad[^1].At[0]}" : "away from the boundary";
            return new Repair(Diagnosis.Range, $"it holds {from}");
        }

        if (failed.Statement.Relation != "=")
        {
            return null;
        }

        var whole = Retry(failed, subject, trial => trial.Run(thorough: true));
        whole = whole.FirstDifference is null ? tally : whole;
        var repair = Sign(whole) ?? Shift(failed) ?? (failed.Statement.Modulus is null ? Proportion(whole) : null) ?? Reversal(failed) ?? OtherKind(failed) ?? Parity(whole) ?? DataFault(failed, whole);
        return repair is null && whole.Agreed <= whole.Bad.Count ? null : (repair ?? new Repair(Diagnosis.Value, null)) with { Tally = whole };
    }

    private static bool Mends(Tally tally) => tally.Agreed >= Evidence && (tally.IsClean || (tally.FailsOnlyAtStart && tally.Agreed >= 4 * tally.Bad.Count));

    private static string Plus(string index, long by) => $"{index}{by:+0;-0}";

    private static string From(Tally mended) => mended.Bad.Count == 0 ? "" : mended.Indices is [var index] ? $", for {index} > {mended.Bad[^1].At[0]}" : ", away from the boundary";

    private Tally Retry(Attempt failed, Subject about, Func<Trial, Tally> run, Statement? changed = null) =>
        attempt(changed ?? failed.Statement, failed.Passage, failed.Reading.Copy(), about, run).Tally;

    private Repair? Shift(Attempt failed)
    {
        var (statement, indices) = (failed.Statement, failed.Tally.Indices);
        var offset = (int)Math.Clamp(subject.Own?.Offset ?? 0, -50, 50);
        int[] sizes = [.. new[] { -1, 1, -offset, -2, 2, -3, 3, -4, 4 }.Where(by => by != 0).Distinct()];
        var isRecurrence = statement.Form == Form.Relation && (failed.Trial!.Sides.Left is Coefficient || statement.Right.Contains(node => node is Call call && subject.IsOwn(call.Function, call.Children.Length)));
        List<Repair> partial = [];
        foreach (var by in isRecurrence ? [] : indices.Length > 1 ? [-1, 1] : sizes)
        {
            for (var i = 0; i < indices.Length; i++)
            {
                if (Retry(failed, subject, trial => trial.Run((i, by))) is var mended && Mends(mended))
                {
                    var text = statement is { Form: Form.Expansion, Label.Kind: "g.f." or null } && indices.Length == 1
                        ? $"it holds once {(by < 0 ? "multiplied" : "divided")} by x{(Math.Abs(by) > 1 ? $"^{Math.Abs(by)}" : "")}"
                        : $"it holds with {Plus(indices[i], by)} for {indices[i]} on the right";
                    partial.Insert(mended.IsClean ? 0 : partial.Count, new Repair(Diagnosis.Shift, text + From(mended)));
                    if (mended.IsClean)
                    {
                        return partial[0];
                    }
                }
            }
        }

        foreach (var by in subject.Own is { } own && failed.Trial!.Used.Exists(use => use.Sequence == own) && partial.Count == 0 ? sizes[..Math.Min(5, sizes.Length)] : [])
        {
            var grids = subject.Own!.Grids.Select(grid => grid with { FirstRow = grid.FirstRow + by, FirstColumn = grid.FirstColumn + by });
            var moved = subject.Own with { Offset = subject.Own.Offset + by, Grids = [.. grids] };
            if (Retry(failed, subject with { Own = moved }, trial => trial.Run()) is var mended && Mends(mended))
            {
                return new Repair(Diagnosis.Shift, $"it would hold if the offset were {moved.Offset}{From(mended)}");
            }
        }

        return partial.FirstOrDefault();
    }

    private Repair? Reversal(Attempt failed) => failed.Trial!.Used.Where(use => use.Arity == 2).Select(use => use.Sequence.Name).Distinct().Reverse()
        .Where(table => Mends(Retry(failed, subject with { Reversed = table }, trial => trial.Run())))
        .Select(table => new Repair(Diagnosis.ReversedRows, $"it holds with the rows of {table} reversed")).FirstOrDefault();

    private Repair? OtherKind(Attempt failed)
    {
        var other = failed.Statement is { Form: Form.Expansion, Label.Kind: var kind and ("g.f." or "e.g.f.") } ? kind == "g.f." ? "e.g.f." : "g.f." : null;
        return other is not null && Mends(Retry(failed, subject, trial => trial.Run(), failed.Statement with { Label = failed.Statement.Label! with { Kind = other } }))
            ? new Repair(Diagnosis.Value, $"it holds as {(other == "g.f." ? "an ordinary g.f." : "an e.g.f.")}")
            : null;
    }

    private static List<Case> Numeric(Tally tally) => tally.Cases.FindAll(c => c.Undefined is null && c.Left.IsRational && c.Right.IsRational);

    private static Repair? Sign(Tally tally) =>
        Numeric(tally) is var cases && cases.Count >= tally.Cases.Count - 1 && cases.TrueForAll(c => c.Agrees || (c.Left + c.Right).IsZero) && cases.Count >= Evidence
            ? new Repair(Diagnosis.Sign, cases.TrueForAll(c => (c.Left + c.Right).IsZero) ? "it holds with the opposite sign" : "only signs differ")
            : null;

    /// <summary>A constant factor or a constant term, judged from the second case on.</summary>
    private static Repair? Proportion(Tally tally)
    {
        var cases = Numeric(tally);
        cases = cases.Count > 2 * Evidence ? cases[1..] : cases;
        if (cases.Count < Math.Max(Evidence, tally.Cases.Count - 2) || cases.FindLast(c => !c.Agrees) is not { } sample)
        {
            return null;
        }

        var gap = sample.Left - sample.Right;
        return cases.TrueForAll(c => (c.Left - c.Right).Equals(gap))
            ? new Repair(Diagnosis.Constant, $"it holds with {(gap.Sign() > 0 ? $"{gap} added to" : $"{-gap} taken from")} the right side")
            : !sample.Left.IsZero && !sample.Right.IsZero && cases.Count(c => !c.Agrees) >= Evidence && cases.TrueForAll(c => (c.Left * sample.Right).Equals(c.Right * sample.Left))
            ? new Repair(Diagnosis.Scale, $"it holds with the right side multiplied by {sample.Left / sample.Right}")
            : null;
    }

    private static Repair? Parity(Tally tally) =>
        tally.Indices is [var index] && tally.Agreed >= Evidence && tally.Bad.Count >= Math.Max(Evidence, (tally.Cases.Count / 2) - 2) && tally.Bad.DistinctBy(c => c.At[0] & 1).Count() == 1
            ? new Repair(Diagnosis.Parity, $"it holds for {((tally.Bad[0].At[0] & 1) == 0 ? "odd" : "even")} {index} only")
            : null;

    /// <summary>Faults of the terms and not of the formula: one split by a comma, left out or cut short.</summary>
    private static Repair? DataFault(Attempt failed, Tally tally)
    {
        if (failed.Trial!.Sides.Left is not Call { Children: [Name] } || tally.Indices.Length != 1 || failed.Statement.Modulus is not null
            || tally.Cases[^1].At[0] - tally.Cases[0].At[0] + 1 != tally.Cases.Count || !tally.Cases.TrueForAll(c => c.Undefined is null && c.Left.IsInteger && c.Right.IsInteger))
        {
            return null;
        }

        TermList Side(Func<Case, Value> side) => new(tally.Cases[0].At[0], [.. tally.Cases.Select(c => side(c).Integer)]);
        return TermComparison.Of(Side(c => c.Left), Side(c => c.Right)).First is { Diagnosis: Diagnosis.SplitTerm or Diagnosis.MissingTerm or Diagnosis.TruncatedTerm } fault
            ? new Repair(fault.Diagnosis, string.Format(null, fault.Explanation, "the entry", "the formula's values"))
            : null;
    }
}
