using System.Text.Json;

namespace Flickering.Oeis.Cli.Tests;

public sealed class SequenceCommandTests : IDisposable
{
    private readonly Sandbox _box = new();

    public void Dispose() => _box.Dispose();

    [Theory]
    [InlineData("terms a975 --count 5", "0, 1, 2, 5, 10\n")]
    [InlineData("terms todd-column-12 --count 3", "1, 2730, 355446\n")]
    [InlineData("terms A395021 --count 9", "1\n1, 1\n1, 0, 1\n1, 1, 2\n")]
    [InlineData("terms A394582 --count 10", "1, 1, 1, 1\n1, 2, 5\n1, 3\n1\n")]
    [InlineData("terms A395021 --count 5 --shape list", "1, 1, 1, 1, 0\n")]
    [InlineData("terms A27 --count 2 --format json", "{\"subject\":\"A000027\",\"offset\":1,\"shape\":\"list\",\"terms\":[\"1\",\"2\"]}\n")]
    [InlineData("power-sum 3 100", "25502500\n")]
    [InlineData("power-sum 0 7", "7\n")]
    [InlineData("power-sum 1 10^12", "500000000000500000000000\n")]
    [InlineData("power-sum 2 1e1 --format jsonl", "{\"m\":2,\"n\":\"10\",\"sum\":\"385\"}\n")]
    public void A_command_prints_its_result(string line, string expected) => Assert.Equal(new(0, expected, ""), _box.Run(line.Split(' ')));

    [Theory]
    [InlineData("terms A000045", "A000045 is not in the workbook")]
    [InlineData("terms tod", "did you mean 'todd'?")]
    [InlineData("terms column-polynomial-9999", "from 1 to 200")]
    [InlineData("terms", "Name a sequence")]
    [InlineData("terms todd --count 0", "--count must be at least 1")]
    [InlineData("terms todd --offset 0", "--offset goes with")]
    [InlineData("bfile", "Either name the sequences")]
    [InlineData("bfile A27 --to 0", "starts at n = 1")]
    [InlineData("bfile A27 --max-digits -1", "cannot be negative")]
    [InlineData("bfile ../x --from - --offset 0", "neither an A-number nor a name")]
    [InlineData("bfile A1 --from -", "its offset must be given")]
    [InlineData("power-sum 2 1.5", "N must be a whole number")]
    [InlineData("power-sum 9 9^999999999999", "more than 2,000,000 digits")]
    [InlineData("power-sum 99999 1", "M must be from 0")]
    public void A_bad_call_exits_2_with_its_cause(string line, string cause)
    {
        var outcome = _box.RunWithInput("[1, 2, 3]", line.Split(' '));
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(cause, outcome.Error);
    }

    [Fact]
    public void All_writes_the_numbered_sequences_and_the_committed_files_equal_fresh_output()
    {
        var files = JsonElement.Parse(_box.Run("bfile", "--all", "--format", "json").Out).GetProperty("files");
        Assert.Equal(23, files.GetArrayLength());
        Assert.Equal(23, Directory.GetFiles(_box.PathOf("bfiles")).Length);
        Assert.False(File.Exists(_box.PathOf("store.db")));
        Assert.All(["bfiles/b395021.txt", "bfiles/b394582.txt", "bfiles/b395022.txt"], name =>
            Assert.Equal(File.ReadAllBytes(Checkout.PathOf(name)), File.ReadAllBytes(_box.PathOf(name))));
    }

    [Fact]
    public void Terms_from_a_pipe_become_a_b_file_with_its_link_line()
    {
        var outcome = _box.RunWithInput("[2, 3, 5]\n", "bfile", "A123456", "--from", "-", "--offset", "1", "--out", ".", "--author", "Me");
        Assert.Equal("1 2\n2 3\n3 5\n", _box.Read("b123456.txt"));
        Assert.Contains("Me, <a href=\"/A123456/b123456.txt\">Table of n, a(n) for n = 1..3</a>\n", outcome.Out);
    }

    [Fact]
    public void A_b_file_is_never_renumbered() =>
        Assert.Contains("never renumbered", _box.RunWithInput("0 2\n1 3\n", "bfile", "A1", "--from", "-", "--offset", "1").Error);
}
