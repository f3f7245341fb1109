namespace Flickering.Oeis.Cli.Tests;

public sealed class FormulaSequenceTests : IDisposable
{
    private readonly Sandbox _box = new();

    public void Dispose() => _box.Dispose();

    [Fact]
    public void A_recurrence_gives_a_b_file_up_to_the_digit_limit()
    {
        Assert.Equal(0, _box.Run("bfile", "--formula", "a(n) = a(n-1) + a(n-2), a(0) = 0, a(1) = 1", "--offset", "0").Exit);
        var lines = _box.Read("bfiles/sequence.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal((4787, "12 144", "4786 ".Length + 1000), (lines.Length, lines[12], lines[^1].Length));
    }

    [Theory]
    [InlineData("G.f.: x/(1-2*x).", "1", "list", "1, 2, 4, 8, 16, 32\n")]
    [InlineData("T(n,k) = binomial(n,k)", "0", "triangle", "1\n1, 1\n1, 2, 1\n")]
    [InlineData("a(n) = A000975(n) + 1", "0", "list", "1, 2, 3, 6, 11, 22\n")]
    public void A_formula_gives_terms(string formula, string offset, string shape, string expected) =>
        Assert.Equal(new(0, expected, ""), _box.Run("terms", "--formula", formula, "--offset", offset, "--shape", shape, "--count", "6"));

    [Fact]
    public void A_table_without_a_shape_is_told_to_give_one()
    {
        var outcome = _box.Run("terms", "--formula", "T(n,k) = binomial(n,k)", "--offset", "0");
        Assert.Equal(2, outcome.Exit);
        Assert.Contains("needs a shape", outcome.Error);
    }

    [Fact]
    public void A_formula_built_on_a_stored_entry_ends_with_it()
    {
        _box.Run("import", _box.Write("e.seq", "%I A900001\n%S A900001 5,7,11,13\n%N A900001 A test.\n%K A900001 nonn\n%O A900001 1,1\n"));
        Assert.Equal("10, 14, 22, 26\n", _box.Run("terms", "--formula", "a(n) = 2*A900001(n)", "--offset", "1").Out);
    }

    [Theory]
    [InlineData("a(n) = n/2", "a(1)")]
    [InlineData("a(n) = (n", "--formula")]
    [InlineData("a(n) = A900001(n)", "not in the store")]
    public void A_formula_that_gives_no_integers_writes_nothing(string formula, string cause)
    {
        var outcome = _box.Run("bfile", "--formula", formula, "--offset", "0", "--out", ".");
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(cause, outcome.Error);
        Assert.Empty(Directory.GetFiles(_box.Folder));
    }

    [Theory]
    [InlineData("a(n) = second(n)", "a(n) = A000001(n) + 1", "w.toml:5: circular definition: A000001 -> second -> A000001")]
    [InlineData("a(n) = n", "a(n) = second(n-1)", "w.toml:9: circular definition: second -> second")]
    [InlineData("a(n) = n", "a(n) = 2 +* n", "w.toml:9: ")]
    public void A_faulty_definition_is_an_error_with_its_line(string first, string second, string message)
    {
        _box.Write("w.toml", $"""
            [[sequence]]
            id = "A1"
            name = "first"
            offset = 0
            formula = "{first}"
            [[sequence]]
            name = "second"
            offset = 0
            formula = "{second}"
            """);
        var outcome = _box.Run("terms", "first", "--workbook", "w.toml");
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void The_example_workbook_runs()
    {
        var example = Checkout.PathOf("examples/lattice-paths.toml");
        _box.Run(
            "import", _box.Write("e.seq", "%I A000108\n%S A000108 1,1,2,5,14,42\n%N A000108 A test.\n%K A000108 nonn\n%O A000108 0,3\n"));
        var run = _box.Run("run", "--workbook", example, "--format", "jsonl");
        var audit = _box.Run("audit", "--workbook", example, "--format", "jsonl");
        var verdicts = run.Findings.Concat(audit.Findings)
            .Select(each => $"{each.GetProperty("subject")} {each.GetProperty("check")} {each.GetProperty("verdict")}");
        Assert.Equal((0, 0), (run.Exit, audit.Exit));
        Assert.Superset(
            new HashSet<string>
            {
                "A000108 data holds", "peaks-sum-to-dyck claim holds", "motzkin-from-dyck claim holds", "bridges-are-even claim fails",
            },
            verdicts.ToHashSet());
        Assert.StartsWith("0 1\n1 2\n2 6\n3 20\n", _box.Read("bfiles/bridges.txt"));
        Assert.StartsWith("1 1\n2 1\n3 1\n4 1\n5 3\n", _box.Read("bfiles/b001263.txt"));
    }
}
