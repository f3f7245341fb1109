using Flickering.Notation.Evaluation;
using Flickering.Notation.Statements;
using Flickering.Notation.Syntax;
using Flickering.Numbers;

namespace Flickering.Oeis.Audit;

/// <summary>The reasons why a difference may not show an entry's statement to be false. Each is a known kind of false alarm.</summary>
internal static class Doubts
{
    /// <summary>A statement that starts with more different right values than this was surely read as meant.</summary>
    private const int Telling = 3;

    /// <summary>Reasons that stand whatever the terms show.</summary>
    public static string? OfReading(Attempt attempt, Subject subject)
    {
        if (attempt.Trial is not { Sides: var sides, Used: var used })
        {
            return null;
        }

        var (statement, passage) = (attempt.Statement, attempt.Passage);
        var isFlattened = subject.IsTable && used.Exists(use => use.Sequence == subject.Own && use.Arity == 1);
        var hasOtherLetter =
            Has(statement, node => node is Call { Children.Length: 2 } call && subject.TableLetters.Skip(1).Contains(call.Function));
        var hasOpenRange = sides.Unknowns.Length > 0
            || sides.Indices.Length > (used.Exists(use => use.Arity == 2) ? 2 : 1)
            || (sides.Indices.Length > 1
                && !sides.Indices.All(i => sides.Left.Mentions(i) || statement.Conditions.Any(c => c.Mentions(i))));
        var isUnlabelledSeries = statement is { Form: Form.Relation, Label: null, Left: not Coefficient } && sides.Left is Coefficient;
        return passage.Doubt is not null ? passage.Doubt
            : attempt.Reading.Guessed is { } guess ? $"reading {guess} is a guess"
            : passage.Definitions.Defines(Statement.Own) ? "it gives the letter a another meaning"
            : IsPadding(statement) ? "it may speak of terms outside the entry"
            : isFlattened ? "in a table, a(n) may mean a row or a column"
            : hasOtherLetter ? "the letter may stand for another table"
            : hasOpenRange ? "its variables may have ranges that it does not state"
            : isUnlabelledSeries ? "x may not be the variable of a series"
            : statement.IsOtherwise && !passage.Statements.Exists(other => Precedence.Overrides(other, statement))
                ? "the line does not give the other cases"
            : statement.IsOtherwise && passage.Statements.Exists(other => HasOpenCondition(other, sides))
                ? "another case has a variable of its own"
            : statement.IsValue && passage.Statements.Exists(other => other.Text.Contains(" in Z", StringComparison.Ordinal))
                ? "it may extend the sequence to all integers in its own way"
            : null;
    }

    /// <summary>Reasons that a repair would have ruled out, as it shows that the statement was understood.</summary>
    public static string? WithoutRepair(Attempt failed, Tally tally, Subject subject)
    {
        var (statement, used) = (failed.Statement, failed.Trial!.Used);
        var tables = used.FindAll(use => use.Arity == 2);
        var hasOwnRowLength =
            statement.Conditions.Any(c => c.Contains(node => node is Binary { Operator: Operator.Multiply or Operator.Divide }));
        var isArray = tables.Exists(use => use.Sequence.Grids[0].Shape != Shape.Triangle);
        return !used.Exists(use => use.Sequence == subject.Own) ? "its index may stand for a term of the entry"
            : tally.Cases.TakeWhile(c => c.Agrees).DistinctBy(c => c.Left).Count() > Telling ? null
            : subject.HasOtherName ? "the letter may stand for another sequence"
            : subject.HasOwnSeries && failed.Trial.Sides.Right.Contains(node => node is Coefficient)
                ? "the entry defines its series in its own way"
            : statement.Label?.Kind == "d.g.f." && subject.Own?.Offset != 1 ? "the entry may list only some of the coefficients"
            : statement.Form == Form.Expansion && failed.Passage.Definitions.Defines("n") ? "it gives the letter n another meaning"
            : IsSelection(statement, tally, subject) ? "the entry may list only the values that meet the condition"
            : Has(statement, node => node is Call { Function: "floor" or "ceiling", Children: [Call { Function: "log" }] })
                ? "the logarithm may have another base"
            : subject.IsFractions ? "it may be a formula of the fractions"
            : statement.Form == Form.Expansion && tally.Bad.Exists(c => c.Right.Interval is not null)
                ? "the series may be in another variable"
            : statement.Label is not null && 2 * tally.Bad.Count(c => c.Right.IsZero) >= tally.Cases.Count ? "the entry may leave out zeros"
            : statement.Form == Form.Relation && Has(statement, node => node is Call { Function: "integral" })
                ? "an integral has no stated constant"
            : isArray && tally.Agreed <= tally.Bad.Count ? "an array may be indexed in another way"
            : tables.Count > 0 && (tally.Cases.Count <= Telling || hasOwnRowLength) ? "the table's rows may be laid out otherwise"
            : null;
    }

    /// <summary>"a(-n) = 0" and "T(n,k) = 0 for k >= n" tell a recurrence what lies beyond the edge.</summary>
    private static bool IsPadding(Statement statement) =>
        statement is { Relation: "=", Modulus: null, Right: Number { Value.IsZero: true }, Left: Call term }
        && term.Children switch
        {
            [Binary { Operator: Operator.Subtract, Left: Number { Value.IsZero: true } }] => true,
            [Name, Number { Value.IsZero: true }] => true,
            [Name, Name] when statement.IsOtherwise => true,
            [Name n, Name k] => n.Text != k.Text
                && statement.Conditions.Any(c => c.Contains(node => node is Chain && node.Mentions(n.Text) && node.Mentions(k.Text))),
            _ => false,
        };

    /// <summary>The values at the indices that meet a condition are the entry's terms, one after another.</summary>
    private static bool IsSelection(Statement statement, Tally tally, Subject subject) =>
        !statement.Conditions.All(Rule.IsLowerBound) && tally.Cases.Count > Telling && subject.Own is { } own
        && Enumerable.Range(0, Telling).Any(skip => tally.Cases.Index().All(c => c.Item.Right.Equals(own.AtPosition(skip + c.Index))));

    /// <summary>"if n = 2^k": which n that leaves to the "otherwise" depends on how far k was tried.</summary>
    private static bool HasOpenCondition(Statement other, Comparison sides) =>
        other.Conditions.Concat(other.Relation == Statement.Equivalence ? [other.Right] : [])
            .Any(test => test is Chain or Binary && test.Contains(node => node is Name name && !sides.Indices.Contains(name.Text)));

    private static bool Has(Statement statement, Predicate<Expr> test) => statement.Left.Contains(test) || statement.Right.Contains(test);
}
