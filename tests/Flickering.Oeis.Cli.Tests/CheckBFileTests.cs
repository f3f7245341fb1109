using System.Text;
using System.Text.Json;

namespace Flickering.Oeis.Cli.Tests;

public sealed class CheckBFileTests : IDisposable
{
    private readonly Sandbox _box = new();

    public void Dispose() => _box.Dispose();

    [Theory]
    [InlineData("1 5\n2 7\n4 13\n", 3, "index 3 is missing")]
    [InlineData("1 5\n1 7\n", 2, "index 1 is repeated")]
    [InlineData("1 2.7e+11\n", 1, "scientific notation")]
    [InlineData("n,a(n)\n1,1.23457E+15\n", 2, "scientific notation")]
    [InlineData("1 1\n2\n3 5\n", 2, "one number")]
    [InlineData("3 5 7\n", 1, "3 fields")]
    [InlineData("1 1,234\n", 1, "ambiguous")]
    [InlineData("2 5\n1 7\n", 2, "the indices fall")]
    [InlineData("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n", 1, "a Git LFS pointer, not the file")]
    [InlineData("", null, "no terms")]
    public void A_file_in_doubt_fails_for_its_cause_and_is_left_as_it_was(string text, int? line, string cause)
    {
        _box.Write("bad.txt", text);
        _box.Write("good.txt", "1 1\n");
        var outcome = _box.Run("check", "bad.txt", "good.txt", "--fix", "--format", "jsonl");
        var refusal = Assert.Single(outcome.Findings, finding => Text(finding, "message").Contains("left as it was"));
        Assert.Contains(cause, Text(refusal, "message"));
        Assert.Equal(line, refusal.TryGetProperty("line", out var number) ? number.GetInt32() : null);
        Assert.Equal((1, "holds"), (outcome.Exit, Text(outcome.Findings[^1], "verdict")));
        Assert.Equal(text, _box.Read("bad.txt"));
        Assert.Equal(2, Directory.GetFiles(_box.Folder).Length);
    }

    [Theory]
    [InlineData("\uFEFF1 1\n", "byte-order mark")]
    [InlineData("1 1\r\n2 1\r\n3 2\r\n", "on 2 more lines, up to line 3")]
    [InlineData("1 1", "line feed")]
    [InlineData("1 1\n\n", "blank line")]
    [InlineData("1  1\n", "padding")]
    [InlineData("1\t1\n", "tabs")]
    [InlineData("1 +1\n", "plus sign")]
    [InlineData("1 -0\n", "needless zero or sign")]
    [InlineData("01 1\n", "needless zero or sign")]
    [InlineData("# é\n1 1\n", "printable ASCII")]
    [InlineData(" # c\n1 1\n", "indented")]
    [InlineData("1 1\\\n2\n", "wrapped")]
    public void Each_strict_rule_gives_one_finding_however_often_it_is_broken(string text, string cause)
    {
        var outcome = _box.RunWithInput(text, "check", "-", "--format", "jsonl");
        Assert.Contains(cause, Text(Assert.Single(outcome.Findings), "message"));
        Assert.Equal(1, outcome.Exit);
    }

    [Fact]
    public void Text_output_reads_like_a_compiler_s()
    {
        _box.Write("f.txt", "1 5\n2 7\n4 13\n");
        Assert.Matches("(?m)^f.txt:3: .*index 3 is missing", _box.Run("check", "f.txt").Out);
    }

    [Fact]
    public void A_long_term_is_a_caveat()
    {
        var outcome = _box.RunWithInput($"1 -{new string('7', 1000)}\n2 {new string('7', 1001)}\n", "check", "-", "--format", "jsonl");
        Assert.Equal(
            (0, "caveat", 2), (outcome.Exit, Text(outcome.Findings[0], "verdict"), outcome.Findings[0].GetProperty("line").GetInt32()));
    }

    [Fact]
    public void Fixing_twice_equals_fixing_once_and_no_backup_is_overwritten()
    {
        byte[] original = [.. Encoding.Latin1.GetBytes("# Kekulé\r\n   4    37  # note\r\n")];
        _box.Write("f.txt", original);
        _box.Write("f.txt.bak", "older");
        Assert.Equal(0, _box.Run("check", "f.txt", "--fix").Exit);
        Assert.Equal(0, _box.Run("check", "f.txt", "--fix").Exit);
        Assert.Equal("# Kekule\n# note\n4 37\n", _box.Read("f.txt"));
        Assert.Equal("older", _box.Read("f.txt.bak"));
        Assert.Equal(original, File.ReadAllBytes(_box.PathOf("f.txt.2.bak")));
        Assert.Equal(3, Directory.GetFiles(_box.Folder).Length);
    }

    [Fact]
    public void A_missing_file_exits_2_and_the_others_are_still_checked()
    {
        _box.Write("good.txt", "1 1\n");
        var outcome = _box.Run("check", "absent.txt", "good.txt", "--format", "jsonl");
        Assert.Equal(["unchecked", "holds"], outcome.Findings.Select(finding => Text(finding, "verdict")));
        Assert.Equal(2, outcome.Exit);
    }

    [Theory]
    [InlineData("1,1,2,5", "nonn", "1 1\n2 1\n3 2\n4 5\n", "shift", "starts at n = 1")]
    [InlineData("1,1,2,5", "nonn", "0 1\n1 1\n2 2\n3 6\n", "value", "a(3) is 5")]
    [InlineData("1,1,2,5,14,42", "nonn", "0 1\n1 1\n2 2\n3 5\n", "missing-term", "shorter than DATA")]
    [InlineData("957,1078,10,90,1222", "nonn", "0 957\n1 1078\n2 1090\n3 1222\n", "split-term", "a(2)")]
    [InlineData("1,1,2,5", "nonn", "0 1\n1 1\n2 2\n3 5\n4 -1\n", null, "a(4) is negative")]
    [InlineData("1,1,2,5", "nonn,cons", "0 1\n1 1\n2 2\n3 5\n4 10\n", null, "a(4) is not a digit")]
    [InlineData("1,1,2,5", "nonn,fini,full", "0 1\n1 1\n2 2\n3 5\n4 10\n", null, "keyword full")]
    public void A_disagreement_with_the_entry_is_one_failure(string data, string keywords, string text, string? diagnosis, string cause)
    {
        Import(data, keywords);
        _box.Write("b900001.txt", text);
        var failure = Assert.Single(
            _box.Run("check", "b900001.txt", "--format", "jsonl").Findings, each => Text(each, "verdict") == "fails");
        Assert.Equal(diagnosis, Text(failure, "diagnosis"));
        Assert.Contains(cause, Text(failure, "message"));
    }

    [Fact]
    public void The_published_b_file_is_compared_to_its_end_and_new_terms_are_counted()
    {
        Import("0,1,2,3", "nonn");
        Assert.Equal(0, _box.Run("import", _box.Write("published/b900001.txt", Lines(500, n => n))).Exit);
        _box.Write("longer.txt", Lines(600, n => n));
        _box.Write("wrong.txt", Lines(600, n => n == 420 ? 0 : n));

        Assert.Contains("100 terms are new", _box.Run("check", "longer.txt", "--against", "A900001").Out);
        var findings = _box.Run("check", "wrong.txt", "--against", "A900001", "--format", "jsonl").Findings;
        var failure = Assert.Single(findings, finding => Text(finding, "verdict") == "fails");
        Assert.Equal((420, 421), (failure.GetProperty("at").GetProperty("n").GetInt32(), failure.GetProperty("line").GetInt32()));
    }

    [Fact]
    public void The_entry_s_formulas_test_the_new_terms_unless_DATA_already_refutes_them()
    {
        Import("0,1,4,9,16,25,36,49", "nonn", "%F A900001 a(n) = n^2.\n%F A900001 a(n) = n^3 + 5.\n");
        _box.Write("b900001.txt", Lines(600, n => n * n));
        Assert.Equal(0, _box.Run("check", "b900001.txt").Exit);

        _box.Write("b900001.txt", "# Squares\n" + Lines(600, n => n == 420 ? 7 : n * n));
        var failure = Assert.Single(
            _box.Run("check", "b900001.txt", "--format", "jsonl").Findings, each => Text(each, "verdict") == "fails");
        Assert.Equal(("formula", "176400", 422), (Text(failure, "check"), Text(failure, "actual"), failure.GetProperty("line").GetInt32()));
    }

    [Fact]
    public void An_entry_that_is_not_at_hand_is_unchecked()
    {
        _box.Write("b900001.txt", "1 1\n");
        Assert.Equal("unchecked", Text(_box.Run("check", "b900001.txt", "--format", "jsonl").Findings[^1], "verdict"));
    }

    private static string Lines(int count, Func<int, int> term) =>
        string.Concat(Enumerable.Range(0, count).Select(n => $"{n} {term(n)}\n"));

    private static string Text(JsonElement finding, string name) => finding.TryGetProperty(name, out var value) ? value.GetString() : null;

    private void Import(string data, string keywords, string formula = "") => Assert.Equal(0, _box.Run(
        "import", _box.Write(
            "entry.seq", $"%I A900001\n%S A900001 {data}\n%N A900001 A test.\n{formula}%K A900001 {keywords}\n%O A900001 0\n")).Exit);
}
