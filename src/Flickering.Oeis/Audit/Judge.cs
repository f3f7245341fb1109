using Flickering.Notation;
using Flickering.Notation.Evaluation;
using Flickering.Notation.Statements;
using Flickering.Notation.Syntax;
using Flickering.Numbers;
using Flickering.Oeis.Checks;

namespace Flickering.Oeis.Audit;

/// <summary>
/// Gives one statement its verdict. It holds if some reading holds, and fails only if the usual reading fails with
/// nothing guessed or unread, and every other reading has been tried and fails too.
/// </summary>
/// <param name="read">Reads the statement's text again under a reading.</param>
/// <param name="steps">The budget of one trial. All readings together get four times as much.</param>
internal sealed class Judge(Subject subject, Func<Reading, Passage> read, long steps, bool isClaim)
{
    private const int MostReadings = 160;

    /// <summary>A guess or an unusual reading must be borne out by this many cases.</summary>
    private const int Evidence = 3;

    private readonly int precision = Budget.DefaultPrecision
        + (int)Math.Min(4096, 2 * (subject.Own is { DataCount: > 0 } own ? own.Term(own.DataCount - 1)!.Value.GetBitLength() + (own.IsDigits ? 2 * own.DataCount : 0) : 0));

    private long left;

    /// <summary>Fills in the verdict of <paramref name="blank"/>, which names the subject and the line.</summary>
    /// <param name="usual">The reading under which <paramref name="passage"/> was read.</param>
    public Finding Decide(Finding blank, Statement statement, Passage passage, Reading usual)
    {
        blank = blank with { Text = statement.Text, Conjecture = statement.IsConjecture };
        left = 4 * steps;
        var first = Attempt(statement, passage, usual.Continued());
        List<Attempt> attempts = [first];
        var seen = new HashSet<string> { first.Reading.Key };
        var isComplete = true;
        for (var i = 0; i < attempts.Count && !IsFinal(attempts[^1], first); i++)
        {
            foreach (var reading in attempts[i].Reading.Alternatives().Where(r => IsWorthTrying(r, first) && seen.Add(r.Key)))
            {
                if (attempts.Count == MostReadings || left <= 0)
                {
                    isComplete = false;
                    break;
                }

                var again = read(reading);
                if (again.Statements.Find(s => s.Position == statement.Position) is { } same)
                {
                    attempts.Add(Attempt(same, again, reading));
                }

                if (IsFinal(attempts[^1], first))
                {
                    break;
                }
            }
        }

        var credible = attempts.FindAll(attempt => IsCredible(attempt, first));
        var best = credible.Find(a => IsFinal(a, first)) ?? credible.Find(a => a.Tally.IsClean)
            ?? credible.Where(a => a.Tally.FailsOnlyAtStart && !(a.Statement.StatesRange && a.Tally.FirstDifference is not null)).MinBy(a => a.Tally.Bad.Count);
        if (best is not null)
        {
            return Verdicts.Agreement(blank, best, first);
        }

        var doubt = Doubt(first, passage) ?? (isComplete && !attempts.Exists(a => a.Tally is { Obstacle.Obstacle: Obstacle.OverBudget, FirstDifference: null }) ? null : "not every reading could be tried");
        if (first.Tally.IsBlocked || first.Tally.FirstDifference is null || doubt is not null)
        {
            return Verdicts.Unchecked(blank, first, doubt);
        }

        // The reading that gets furthest is most likely the one meant, so its fault is the one to name.
        var closest = attempts.Where(a => !a.Tally.IsBlocked && a.Reading.Guessed is null && a.Tally.FirstDifference is not null).MaxBy(a => a.Tally.Agreed)!;
        closest = closest.Tally.Agreed > (2 * first.Tally.Agreed) + Evidence ? closest : first;
        left = 6 * steps;
        var repairs = new Repairs(subject, Attempt);
        var (failed, repair) = new[] { closest, first }.Distinct().Select(a => (a, repairs.Find(a))).FirstOrDefault(found => found.Item2 is not null, (closest, null));
        return !isClaim && repair is null or { Text: null } && UnexplainedDoubt(failed, repair?.Tally ?? failed.Tally) is { } late
            ? Verdicts.Unchecked(blank, failed, late)
            : Verdicts.Failure(blank, failed, repair);
    }

    private Attempt Attempt(Statement statement, Passage passage, Reading reading) => Attempt(statement, passage, reading, subject, trial => trial.Run());

    private Attempt Attempt(Statement statement, Passage passage, Reading reading, Subject about, Func<Trial, Tally> run)
    {
        var allowed = Math.Clamp(left, 0, steps);
        using var budget = new Budget(allowed, precision);
        try
        {
            var trial = new Trial(statement, passage, about, reading, isClaim);
            var tally = isClaim || trial.Used.Count > 0 ? run(trial) : throw EvaluationException.Unsupported("no sequence in it");
            return new Attempt(statement, passage, reading, tally, trial) { TermBeforeOffset = tally is { IsClean: true, Obstacle: null } ? trial.TermBeforeOffset() : null };
        }
        catch (EvaluationException obstacle)
        {
            return new Attempt(statement, passage, reading, new Tally([]) { Obstacle = obstacle }, null);
        }
        finally
        {
            left -= allowed - budget.Left + 1000;
        }
    }

    /// <summary>Terms before the offset are made up only when there is nothing to compare without them, and powers skipped only if they are absent.</summary>
    private static bool IsWorthTrying(Reading reading, Attempt first) =>
        reading.Answers[^1].Question == Question.BeforeOffset ? first.Tally.Cases.Count == 0
        : reading.Answers[^1].Question != Comparison.Spacing || first.Tally.Cases.Where(c => !c.Right.IsZero).DistinctBy(c => c.At[0] & 1).Count() == 1;

    private static bool IsFinal(Attempt attempt, Attempt first) =>
        attempt.Tally.IsClean && IsCredible(attempt, first) && !attempt.Reading.Answers.Any(answer => answer.Question.IsConvention);

    /// <summary>One case is no evidence for a general statement either: a(n) = a(-n) is true of any a(0).</summary>
    private static bool IsCredible(Attempt attempt, Attempt first) => attempt.Tally.Agreed >= (attempt.Statement.IsValue ? 1
        : attempt != first || attempt.Reading.Guessed is not null || attempt.Tally.Excused > 0 ? Evidence
        : attempt.Tally.Indices.Length > 0 && !Statement.Tests(attempt.Statement.Conditions).Any(test => test is Chain) ? 2
        : 1);

    /// <summary>Why a difference does not show the statement to be false.</summary>
    private string? Doubt(Attempt first, Passage passage)
    {
        if (first.Trial is not { } trial || isClaim)
        {
            return null;
        }

        var isFlat = subject.IsTable && trial.Used.Exists(use => use.Sequence == subject.Own && use.Arity == 1);
        var hasTable = trial.Used.Exists(use => use.Arity == 2);
        var letters = first.Statement.Left.Descendants().Concat(first.Statement.Right.Descendants()).OfType<Call>().Where(call => call.Children.Length == 2 && subject.TableLetters.Contains(call.Function));
        return passage.Doubt
            ?? (first.Reading.Guessed is { } guess ? $"reading {guess} is a guess"
            : passage.Definitions.Defines(Statement.Own) ? "it gives the letter a another meaning"
            : isFlat ? "in a table, a(n) may mean a row or a column"
            : letters.Any(call => call.Function != subject.TableLetters[0]) ? "the letter may stand for another table"
            : trial.Sides.Unknowns.Length > 0 || trial.Sides.Indices.Length > (hasTable ? 2 : 1) || HasStrayIndex(first.Statement, trial.Sides) ? "its variables may have ranges that it does not state"
            : first.Statement is { Form: Form.Relation, Label: null } && trial.Sides.Left is Coefficient && first.Statement.Left is not Coefficient ? "x may not be the variable of a series"
            : first.Statement.IsOtherwise && passage.Statements.Count == 1 ? "the other cases are on another line"
            : null);
    }

    private static bool HasStrayIndex(Statement statement, Comparison sides) =>
        sides.Indices.Length > 1 && !sides.Indices.All(index => sides.Left.Mentions(index) || statement.Conditions.Any(test => test.Mentions(index)));

    /// <summary>A difference with no repair and little agreement is as likely a misreading, where one is easy to name.</summary>
    private string? UnexplainedDoubt(Attempt failed, Tally tally)
    {
        var (statement, used) = (failed.Statement, failed.Trial!.Used);
        var opening = tally.Cases.TakeWhile(c => c.Agrees).DistinctBy(c => c.Left).Count();
        bool Has(params string[] functions) => ((Expr[])[statement.Left, statement.Right, .. statement.Conditions]).Any(side => side.Contains(node => node is Call call && functions.Contains(call.Function)));
        return opening > Evidence ? null
            : !used.Exists(use => use.Sequence == subject.Own) ? "its index may stand for a term of the entry"
            : subject.IsFractions ? "it may be a formula of the fractions"
            : statement.Form == Form.Expansion && tally.Bad.Exists(c => c.Right.Interval is not null) ? "the series may be meant in another variable"
            : statement.Label is not null && 2 * tally.Bad.Count(c => c.Right.IsZero) >= tally.Cases.Count ? "the entry may leave out zero coefficients"
            : statement.Form == Form.Relation && Has("integral") ? "the constant of integration is not stated"
            : used.Exists(use => use.Arity == 2 && use.Sequence.Grids[0].Shape != Shape.Triangle) && tally.Agreed <= tally.Bad.Count ? "an array may be indexed in another way"
            : used.Exists(use => use.Arity == 2) && (statement.IsValue || statement.Conditions.Any(test => test.Contains(node => node is Binary { Operator: Operator.Multiply or Operator.Divide }))) ? "the rows may have another length"
            : null;
    }
}

/// <summary>A statement tried under one reading.</summary>
/// <param name="Trial">Null if it could not even be set up.</param>
internal sealed record Attempt(Statement Statement, Passage Passage, Reading Reading, Tally Tally, Trial? Trial)
{
    public long? TermBeforeOffset { get; init; }
}
