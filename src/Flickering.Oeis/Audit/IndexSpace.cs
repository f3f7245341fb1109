using Flickering.Notation;
using Flickering.Notation.Evaluation;
using Flickering.Notation.Syntax;
using Flickering.Numbers;
using Flickering.Numbers.Values;

namespace Flickering.Oeis.Audit;

/// <summary>
/// The index tuples at which a statement is tried: those that meet its conditions, as far as the terms of an entry reach
/// or, for a claim, as far as the numbers in its ranges.
/// </summary>
internal sealed class IndexSpace
{
    /// <summary>How far each index goes in a list, by the number of indices.</summary>
    private static readonly long[] Depths = [0, long.MaxValue, 202, 16, 8];

    private readonly string[] indices;
    private readonly List<Expr>[] tests;
    private readonly Evaluator evaluator;
    private readonly long first;
    private readonly long last;
    private readonly long[] firstMeant;

    public IndexSpace(string[] indices, List<Expr> conditions, Evaluator evaluator, Reading reading,
        List<(KnownSequence Sequence, int Arity)> used, KnownSequence? own, bool isClaim)
    {
        (this.indices, this.evaluator) = (indices, evaluator);
        if (!isClaim && indices.Contains("p") && !conditions.Exists(test => test.Contains(node => node is Call { Function: "isprime" }))
            && !reading.Prefers(Question.PrimeVariable))
        {
            reading.Guess("p as a prime");
            conditions.Add(new Call("isprime", new Name("p")));
        }

        // Each test runs as soon as its variables are bound; slot 0 holds those with none.
        tests = [.. Enumerable.Range(0, indices.Length + 1).Select(slot => conditions.FindAll(
            test => evaluator.FreeVariables(test).Select(name => Array.IndexOf(indices, name) + 1).DefaultIfEmpty().Max() == slot))];
        var bounds = conditions.SelectMany(test => test.Descendants()).OfType<Number>()
            .Select(number => number.Value.Small ?? 0).Append(0).ToList();
        var leading = used.Exists(use => use.Sequence == own) ? used.FindAll(use => use.Sequence == own) : used;
        var offset = leading.Count == 0 ? 0 : leading.Min(use => use.Sequence.Offset);
        long Reach(Func<KnownSequence, int> count) =>
            leading.Select(use => use.Sequence.Offset
                + (use.Arity == 2 ? KnownSequence.Lines(count(use.Sequence)) : count(use.Sequence) - 1)).DefaultIfEmpty().Max();
        if (isClaim && conditions.Exists(test => !Rule.IsLowerBound(test)))
        {
            (first, last, LastOfData) = (bounds.Min(), bounds.Max(), bounds.Max());
        }
        else
        {
            // A little past the end, for a(n-2) = ….
            first = offset > 1000 ? offset - 4 : Math.Min(offset, 0);
            LastOfData = isClaim
                ? offset + (indices.Length == 1 ? ClaimAudit.Depth : ClaimAudit.TableDepth)
                : Reach(sequence => sequence.DataCount);
            last = isClaim
                ? LastOfData
                : Math.Min(Reach(sequence => sequence.Count) + 2, indices.Length == 1 ? long.MaxValue : first + Depths[indices.Length]);
        }

        var starts = conditions.FindAll(test => test is Call { Function: "isamong" }
            or (Chain { Modulus: null, Relations: [not ("=" or "!="), ..] } and not Chain
            {
                Operands: [Name, _],
                Relations: ["<" or "<="]
            }));
        firstMeant = [.. indices.Select(name => isClaim || starts.Exists(test => test.Mentions(name)) ? first : Math.Min(offset, 1))];
    }

    /// <summary>The last value of an index that DATA calls for.</summary>
    public long LastOfData { get; }

    /// <summary>
    /// n = 0 is tried below an offset of 1, for a(2n+1) = …, but only a stated range can make it count against a statement.
    /// </summary>
    public bool IsMeant(long[] at)
    {
        for (var i = 0; i < at.Length; i++)
        {
            if (at[i] < firstMeant[i])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Sets the variables to each case in turn.</summary>
    /// <param name="includeUnknown">Also gives the cases whose conditions depend on unknown terms.</param>
    public IEnumerable<long[]> Cases((string Name, Value Value)[] variables, bool includeUnknown = false)
    {
        var at = new long[indices.Length];
        if (!Passes(0))
        {
            yield break;
        }

        if (indices.Length == 0)
        {
            yield return at;
            yield break;
        }

        at[0] = first - 1;
        for (var slot = 0; slot >= 0;)
        {
            Budget.Charge(1);
            if (++at[slot] > last)
            {
                slot--;
                continue;
            }

            variables[slot].Value = at[slot];
            if (!Passes(slot + 1))
            {
                continue;
            }

            if (slot + 1 == indices.Length)
            {
                yield return at;
            }
            else
            {
                at[++slot] = first - 1;
            }
        }

        bool Passes(int slot)
        {
            try
            {
                return tests[slot].TrueForAll(test => evaluator.Evaluate(test, variables) is var truth
                    && (truth.IsUnknown ? includeUnknown : !truth.IsZero));
            }
            catch (EvaluationException error) when (error.Obstacle == Obstacle.Undefined)
            {
                Budget.Charge(Evaluator.ExceptionCost);
                return false;
            }
        }
    }
}
