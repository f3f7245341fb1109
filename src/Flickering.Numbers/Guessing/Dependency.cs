namespace Flickering.Numbers.Guessing;

/// <summary>The first column of a matrix that is a combination of those before it.</summary>
/// <param name="Column">Its number, from 0.</param>
/// <param name="Rows">The earliest rows that determine the combination, one for each earlier column.</param>
internal sealed record Dependency(int Column, IReadOnlyList<int> Rows)
{
    /// <summary>Gaussian elimination on residues, a column at a time. Null if the columns are independent.</summary>
    public static Dependency? Find(int rows, int columns, Func<int, int, ulong> cell)
    {
        List<ulong[]> basis = [];
        List<int> pivots = [];
        for (var c = 0; c < columns; c++)
        {
            var column = new ulong[rows];
            for (var r = 0; r < rows; r++)
            {
                column[r] = cell(r, c);
            }

            for (var b = 0; b < c; b++)
            {
                var (factor, earlier) = (column[pivots[b]], basis[b]);
                for (var r = pivots[b]; r < rows; r++)
                {
                    column[r] = Residue.Subtract(column[r], Residue.Multiply(factor, earlier[r]));
                }
            }

            var pivot = column.AsSpan().IndexOfAnyExcept(0UL);
            if (pivot < 0)
            {
                return new(c, pivots);
            }

            var inverse = Residue.Invert(column[pivot]);
            basis.Add(Array.ConvertAll(column, value => Residue.Multiply(value, inverse)));
            pivots.Add(pivot);
        }

        return null;
    }

    /// <summary>Coprime weights under which the columns up to <see cref="Column"/> add up to 0 in <see cref="Rows"/>.</summary>
    public BigInteger[] Solve(Func<int, int, BigInteger> cell)
    {
        // Bareiss's elimination: every division is exact, and the order of the rows keeps each pivot from being 0.
        var matrix = Rows.Select(r => Enumerable.Range(0, Column + 1).Select(c => cell(r, c)).ToArray()).ToArray();
        var previous = BigInteger.One;
        for (var p = 0; p < Column; previous = matrix[p][p], p++)
        {
            foreach (var row in matrix.Skip(p + 1))
            {
                for (var c = p + 1; c <= Column; c++)
                {
                    Budget.Reserve(row[c].GetBitLength() + matrix[p][p].GetBitLength());
                    row[c] = ((row[c] * matrix[p][p]) - (row[p] * matrix[p][c])) / previous;
                }
            }
        }

        var weights = new BigInteger[Column + 1];
        weights[Column] = previous;
        for (var p = Column - 1; p >= 0; p--)
        {
            var rest = Enumerable.Range(p + 1, Column - p).Aggregate(BigInteger.Zero, (sum, c) => sum + (matrix[p][c] * weights[c]));
            weights[p] = -rest / matrix[p][p];
        }

        var common = weights.Aggregate(BigInteger.GreatestCommonDivisor);
        common = BigInteger.Abs(common) * previous.Sign;
        return Array.ConvertAll(weights, weight => weight / common);
    }
}
