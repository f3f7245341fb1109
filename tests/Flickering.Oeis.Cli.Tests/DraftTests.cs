namespace Flickering.Oeis.Cli.Tests;

public sealed class DraftTests : IDisposable
{
    private const string Link = "%H Me, <a href=\"/A000000/b000000.txt\">Table of n, a(n) for n = ";

    private readonly Sandbox _box = new();

    public void Dispose() => _box.Dispose();

    [Theory]
    [InlineData("0,1,0,-1", "0", "sign", "", null)]
    [InlineData("0,1,0,-1", "0,1", "sign", "", null)]
    [InlineData("0,1,0,-1", "0,635318657", "sign", "", null)]
    [InlineData("0,1,0,-1", "0,2", "sign", "", "5: The second offset is 2")]
    [InlineData("1,1,2,5", "0", "nonn", "", "5: The second offset is missing")]
    [InlineData("1,1,2,5", "", "nonn", "", "5: The draft has no offset")]
    [InlineData("1,1,-2,5", "4000000000,3", "nonn", "", "4: The keyword is nonn, but a(4000000002) is negative")]
    [InlineData("1,1,2,5", "0,3", "easy", "", "4: One of the keywords nonn and sign")]
    [InlineData("1,1,2,5", "0,3", "nonn,sign", "", "4: The keywords nonn and sign never")]
    [InlineData("1,1,2,5", "0,3", "nonn,tabl,tabf", "", "4: The keywords tabl and tabf never")]
    [InlineData("1,1,2,5", "0,3", "nonn,fini,full,more", "", "4: The keywords full and more never")]
    [InlineData("1,1,2,5", "0,3", "nonn,easy,hard", "", "4: The keywords easy and hard never")]
    [InlineData("1,1,2,5", "0,3", "nonn,nice,less", "", "4: The keywords nice and less never")]
    [InlineData("1,1,2,15", "1,3", "nonn,cons", "", "4: The keyword cons is for the digits of a constant, but a(4)")]
    [InlineData("1,1,2", "0,3", "nonn", "", "2: DATA has 3 terms")]
    [InlineData("1,1,2,5x", "0,3", "nonn", "", "2: DATA has '5x'")]
    [InlineData("1,1,2,5,\n14,42", "0,3", "nonn", "", "3: The line does not start with %")]
    [InlineData("1,1,2,5", "0,3", "nonn", Link + "1..100</a>", "6: The b-file link says n = 1..100, but the offset is 0")]
    [InlineData("1,1,2,5", "0,3", "nonn", Link + "0..2</a>", "6: The b-file link says n = 0..2, which is fewer")]
    [InlineData("1,1,2,5,14,42", "0,3", "nonn", "%F a(n) = binomial(2*n,n)/(n+1).", null)]
    [InlineData("3,19,121,771", "1,1", "nonn", "%C A comment.\n%F G.f.: (3-2*x)/(1-7*x+4*x^2).", "7: ")]
    public void A_draft_fails_only_for_its_fault(string data, string offsets, string keywords, string more, string? failure)
    {
        var failures = Failures(data, offsets, keywords, more);
        Assert.Equal(failure is null ? 0 : 1, failures.Count);
        Assert.All(failures, message => Assert.StartsWith(failure, message));
    }

    [Fact]
    public void Long_DATA_is_only_a_caveat()
    {
        Assert.Empty(Failures(string.Join(',', Enumerable.Range(2, 150)), "0,1", "nonn", ""));
        Assert.Contains("a b-file takes the rest", _box.Run("check", "draft.seq").Out);
    }

    [Fact]
    public void The_b_file_beside_a_draft_is_checked_against_it()
    {
        _box.Write("draft.txt", "0 1\n1 1\n2 2\n3 6\n4 24\n");
        Assert.Collection(
            Failures("1,1,2,5", "0,3", "nonn", Link + "0..100</a>"),
            link => Assert.Contains("the b-file ends at n = 4", link),
            term => Assert.StartsWith("4: a(3) is 5 in DATA but 6", term));
    }

    [Fact]
    public void A_reference_to_a_dead_entry_fails_and_one_not_stored_is_unchecked()
    {
        _box.Run(
            "import", _box.Write("dead.seq", "%I A900002\n%S A900002 1,2,3,4\n%N A900002 Duplicate.\n%K A900002 dead\n%O A900002 1,2\n"));
        Assert.Equal(["6: A900002 is a dead entry: Duplicate."], Failures("1,1,2,5", "0,3", "nonn", "%Y A900002, A900003, A000027."));
        Assert.Contains("possibly dead: A900003.", _box.Run("check", "draft.seq").Out);
    }

    [Theory]
    [InlineData("todd-row-4", "todd-row-4.txt", "%S A000000 1,4,30,120,627,", "n = 1..1661</a>\n", "%K A000000 nonn\n%O A000000 1,2\n")]
    [InlineData("todd-row-5", "todd-row-5.txt", "%S A000000 1,5,55,275,2002,", "n = 1..1430</a>\n", "%K A000000 nonn\n%O A000000 1,2\n")]
    [InlineData("kernel-3", "kernel-3.txt", "%S A000000 1,-1,2,-6,21,", "n = 0..", "%K A000000 sign\n%O A000000 0,3\n")]
    [InlineData("A395021", "b395021.txt", "%e A395021   1, 0,  5,  0,  1;\n", "(first 150 rows", "%K A395021 nonn,tabl\n%O A395021 1,9\n")]
    public void What_prepare_writes_passes_check(string name, string bfile, string terms, string link, string ending)
    {
        var prepared = _box.Run("prepare", name, "--out", "new");
        Assert.Equal(0, prepared.Exit);
        Assert.Equal(prepared.Out, _box.Read($"new/{name}.seq"));
        Assert.Contains(terms, prepared.Out);
        Assert.Contains(link, prepared.Out);
        Assert.EndsWith(ending, prepared.Out);

        var check = _box.Run("check", $"new/{name}.seq", $"new/{bfile}");
        Assert.Equal(0, check.Exit);
        Assert.Contains("as the b-file does", check.Out);
    }

    [Fact]
    public void Only_formulas_that_hold_enter_the_draft_with_their_counts()
    {
        var outcome = _box.Run("prepare", "todd-row-4", "--to", "300", "--test", "a(n) = 4^(n-1).");
        Assert.Equal(1, outcome.Exit);
        Assert.Contains("# Checked on 300 terms: G.f.: x*(1 + 4*x)/", outcome.Out);
        Assert.Contains("%F A000000 G.f.: x*(1 + 4*x)/", outcome.Out);
        Assert.DoesNotContain("4^(n-1)", outcome.Out);
        Assert.Contains("Left out of the draft: a(n) = 4^(n-1).", outcome.Error);
    }

    [Fact]
    public void Preparing_again_keeps_an_edited_draft()
    {
        _box.Write("bfiles/todd-row-4.seq", "%N My own words.\n");
        _box.Run("prepare", "todd-row-4");
        Assert.Equal("%N My own words.\n", _box.Read("bfiles/todd-row-4.seq.bak"));
    }

    private List<string> Failures(string data, string offsets, string keywords, string more)
    {
        _box.Write("draft.seq", $"%I\n%S {data}\n%N A test.\n%K {keywords}\n%O {offsets}\n{more}\n");
        var outcome = _box.Run("check", "draft.seq", "--format", "jsonl");
        List<string> failures = [.. outcome.Findings.Where(finding => finding.GetProperty("verdict").GetString() == "fails")
            .Select(finding => $"{finding.GetProperty("line")}: {finding.GetProperty("message")}")];
        Assert.Equal(failures.Count > 0 ? 1 : 0, outcome.Exit);
        return failures;
    }
}
