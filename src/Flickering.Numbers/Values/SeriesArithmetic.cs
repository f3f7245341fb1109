namespace Flickering.Numbers.Values;

/// <summary>The four operations where at least one operand is a series.</summary>
internal static class SeriesArithmetic
{
    public static Value Add(Value left, Value right)
    {
        var (a, b) = Align(left, right);
        if (a.Shift != b.Shift)
        {
            throw new FractionalPowerException((a.Shift - b.Shift).Denominator);
        }

        long start = Math.Min(a.Valuation, b.Valuation), precision = Math.Min(a.Precision, b.Precision);
        var end = Math.Min(precision, Math.Max(a.End, b.End));

        // Twice the order, since leading coefficients may cancel.
        if (end - start > 2L * a.Variable.Order)
        {
            precision = end = start + (2L * a.Variable.Order);
        }

        var sum = new Value[end - start];
        Budget.Charge(sum.Length / 2);
        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] = a[start + i] + b[start + i];
        }

        return Series.Create(a.Variable, start, sum, precision, a.Shift);
    }

    public static Value Multiply(Value left, Value right)
    {
        var (a, b) = Align(left, right);
        long start = a.Valuation + b.Valuation, precision = Math.Min(a.Precision + b.Valuation, b.Precision + a.Valuation);
        var length = Math.Max(0, Math.Min(a.Coefficients.Length + b.Coefficients.Length - 1, precision - start));
        var room = a.IsExact && b.IsExact ? a.Variable.Order : Room(a.Variable, start);
        if (length > room)
        {
            precision = start + (length = room);
        }

        var product = new DotProduct[length];
        var support = b.Support();
        foreach (var i in a.Support())
        {
            var count = 0;
            for (; count < support.Length && i + support[count] < length; count++)
            {
                product[i + support[count]].Add(a.Coefficients[i], b.Coefficients[support[count]]);
            }

            Budget.Charge(1 + (count / 2));
        }

        return Series.Create(a.Variable, start, Array.ConvertAll(product, sum => sum.Total), precision, a.Shift + b.Shift);
    }

    public static Value Divide(Value left, Value right)
    {
        var (a, b) = Align(left, right);
        b = b.WithInvertibleLead();
        var start = a.Valuation - b.Valuation;
        var quotient = new Value[b.IsMonomial ? a.Coefficients.Length : Math.Min(Math.Min(a.Length, b.Length), Room(a.Variable, start))];
        var support = b.Support();

        // A rational lead is divided by, which keeps integers integers; any other is inverted once.
        var lead = b.Coefficients[0];
        var inverse = lead.IsRational ? 0 : 1 / lead;
        for (var n = 0; n < quotient.Length; n++)
        {
            var known = default(DotProduct);
            var count = 1;
            for (; count < support.Length && support[count] <= n; count++)
            {
                known.Add(b.Coefficients[support[count]], quotient[n - support[count]]);
            }

            Budget.Charge(1 + (count / 2));
            var rest = a[a.Valuation + n] - known.Total;
            quotient[n] = lead.IsOne ? rest : lead.IsRational ? rest / lead : rest * inverse;
        }

        return Series.Create(a.Variable, start, quotient,
            b.IsMonomial ? a.Precision - b.Valuation : start + quotient.Length, a.Shift - b.Shift);
    }

    /// <summary>
    /// How many coefficients are worth computing from this power on: those below the order, and a few for a later division
    /// by a small power. This spares most of the work on the late terms of an infinite sum.
    /// </summary>
    private static int Room(SeriesVariable variable, long start) => (int)Math.Min(variable.Order, Math.Max(0, variable.Order - start) + 4);

    private static (Series Left, Series Right) Align(Value a, Value b)
    {
        var variable = (a.Level >= b.Level ? a : b).Series!.Variable;
        return (Series.Lift(a, variable), Series.Lift(b, variable));
    }
}
