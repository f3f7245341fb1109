using Flickering.Notation.Syntax;
using Flickering.Numbers;
using Flickering.Numbers.Values;

namespace Flickering.Notation.Evaluation;

// [x^n]: expands a series far enough, and keeps it for the next n.
internal sealed partial class Evaluator
{
    // A short expansion comes first: it refutes a false formula cheaply, and says something of one too costly to finish.
    private const int FirstOrder = 16;
    private const int MaxRootDegree = 8;
    private const int MaxOrder = 1 << 20;

    private readonly Dictionary<SeriesVariable, Value> _variables = [];
    private readonly Dictionary<(Coefficient Node, Arguments Context), Expansion> _expansions = [];
    private int _level;

    /// <summary>The variable as a value. It is always the same object, so that results can be cached under it.</summary>
    public Value Variable(SeriesVariable variable) =>
        _variables.TryGetValue(variable, out var x) ? x : _variables[variable] = Series.Monomial(variable, 1);

    /// <summary>The lowest power in the expansions of a node so far that is fractional or below <paramref name="first"/>.</summary>
    public Value? StrayPower(Coefficient node, long first) => (
        from pair in _expansions
        where pair.Key.Node == node
        let degree = pair.Value.Degree
        from term in pair.Value.Series.Coefficients.Index()
        let index = pair.Value.Series.Valuation + term.Index
        where (index % degree != 0 || index / degree < first) && term.Item is { IsRational: true, IsZero: false }
        select (Value?)((Value)index / degree)).FirstOrDefault();

    private Value Extract(Coefficient node)
    {
        var power = Evaluate(node.Power);
        if (power.IsUnknown)
        {
            return power;
        }

        var free = Array.FindAll(FreeVariables(node.Body), name => name != node.Variable);
        var key = (node, new Arguments(Bindings(free)));
        var needed = Math.Max(0, power.Ceiling().Index) + 2;
        if (!_expansions.TryGetValue(key, out var expansion))
        {
            // In [x^n] f(x)^n each series serves one n; otherwise later calls will want more of it.
            var servesOnce = FreeVariables(node.Power).Intersect(free).Any();
            expansion = Expand(node, servesOnce ? needed : Math.Max(needed, Math.Min(Order, FirstOrder)), 1);
        }

        while (expansion.At(power).IsUnknown && !expansion.IsFinal)
        {
            var lost = (int)Math.Clamp(expansion.Order - (expansion.Series.Precision / expansion.Degree), 0, expansion.Order);
            var next = needed <= Order ? Math.Min(Order + lost, 2 * expansion.Order)
                : needed > expansion.Order ? expansion.Order * 3 / 2
                : 0;
            var longer = Expand(node, Math.Max(Math.Max(needed + lost, next), expansion.Order + 4), expansion.Degree);

            // A series built from published terms ends where they do, however far it is expanded.
            expansion = longer with { IsFinal = longer.Series.Precision <= expansion.Series.Precision };
        }

        return (_expansions[key] = expansion).At(power);
    }

    /// <summary>Expands in t with x = t^degree, raising the degree when fractional powers of x call for it.</summary>
    private Expansion Expand(Coefficient node, int order, int degree)
    {
        var (mark, depth, level, inSums) = (_scope.Count, _depth, _level, _inSums);
        while (true)
        {
            Budget.Charge(order > MaxOrder ? throw Budget.TooLarge() : order);
            var variable = new SeriesVariable(++_level, order * degree);
            try
            {
                var value = With(node.Variable, Elementary.Pow(Variable(variable), degree), node.Body);
                var series = Series.Lift(value.IsUnknown ? Series.Create(variable, 0, [], -Series.Far) : value, variable);
                return new Expansion(series, order, degree, IsFinal: value.IsUnknown);
            }
            catch (FractionalPowerException fractional)
            {
                degree = degree * fractional.Degree <= MaxRootDegree
                    ? degree * (int)fractional.Degree
                    : throw EvaluationException.Unsupported("fractional powers of the variable");
            }
            finally
            {
                Unbind(mark);
                (_depth, _level, _inSums) = (depth, level, inSums);
            }
        }
    }

    private sealed record Expansion(Series Series, int Order, int Degree, bool IsFinal)
    {
        public Value At(Value power) => (power * Degree) - Series.Shift is { Small: { } index } ? Series[index]
            : Series.Shift.IsZero ? 0
            : throw EvaluationException.Unsupported("fractional powers of the variable");
    }
}
