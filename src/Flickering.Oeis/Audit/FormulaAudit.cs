using System.Text.RegularExpressions;
using Flickering.Notation.Evaluation;
using Flickering.Notation.Statements;
using Flickering.Numbers;
using Flickering.Oeis.Checks;
using Flickering.Oeis.Entries;

namespace Flickering.Oeis.Audit;

/// <summary>Tests the formulas of entries against their terms. One instance may serve several threads.</summary>
/// <param name="find">Gives the entries that formulas refer to.</param>
/// <param name="steps">The budget of one statement under one reading.</param>
internal sealed partial class FormulaAudit(Func<ANumber, Published?> find, long steps = FormulaAudit.ThoroughSteps)
{
    /// <summary>For a few entries.</summary>
    public const long ThoroughSteps = 30_000_000;

    /// <summary>For the whole encyclopedia.</summary>
    public const long SweepSteps = 1_500_000;

    /// <summary>The other entries that a text refers to.</summary>
    public static IEnumerable<ANumber> References(IEnumerable<string> texts) =>
        texts.SelectMany(text => Reference().Matches(text)).Select(match => ANumber.TryParse(match.Value)).OfType<ANumber>().Distinct();

    /// <summary>Where and why a text cannot be read, with a caret under the place; null if it holds a statement.</summary>
    public static string? SyntaxError(string formula)
    {
        var setting = new Setting((name, arity) => EntrySubject.UsualLetters.Contains(name) && (arity == 2 || name == Statement.Own))
        {
            IsDigits = true,
        };
        var passage = PassageReader.Read(FormulaLine.From(formula).Text, setting, new Notation.Reading());
        return passage.Statements.Exists(statement => !statement.IsValue) ? null
            : passage.Unread is [var unread, ..] ? unread.Pointed(formula)
            : passage.Statements.Count == 0 && passage.Definitions.Rules.Count == 0 ? "expected a statement, such as a(n) = 2^n"
            : null;
    }

    /// <summary>Findings for the name, if it holds a formula, for every formula line, and for the signature.</summary>
    public List<Finding> Audit(Published published)
    {
        var entry = published.Entry;
        var blank = new Finding(entry.Id.ToString(), Check.Formula, Verdict.Unchecked, published.Source, "");
        var hasFormulaInName = FormulaInName().IsMatch(entry.Name);
        if (EntryTerms.Of(published, find) is not { Count: > 0 } own)
        {
            return [.. entry.Formulas.Select((line, i) => blank with { Line = i + 1, Text = line })
                .Concat(hasFormulaInName ? [blank with { Check = Check.Name, Text = entry.Name }] : [])
                .Select(finding => Verdicts.NotTested(finding, Lacking(entry)))];
        }

        List<Finding> findings = [];
        if (hasFormulaInName || entry.Formulas.Count > 0)
        {
            var subject = EntrySubject.Of(entry, own, Lookup(find));
            var section = new FormulaSection(entry.Name, entry.Formulas, new Setting(subject.IsSequence) { IsDigits = own.IsDigits });
            if (hasFormulaInName)
            {
                findings.AddRange(
                    PassageAudit.Findings(blank with { Check = Check.Name, Text = entry.Name }, subject, section.ReadName, steps));
                findings.RemoveAll(findings.Exists(f => f.Verdict != Verdict.Unchecked) ? f => f.Verdict == Verdict.Unchecked : _ => false);
            }

            foreach (var paragraph in section.Paragraphs)
            {
                var line = blank with
                {
                    Line = paragraph.Line,
                    Text = paragraph.Text.Trim() is { Length: > 0 } text ? text : entry.Formulas[paragraph.Line - 1],
                };
                findings.AddRange(PassageAudit.Findings(line, subject, reading => section.Read(paragraph, reading), steps));
                findings.AddRange(Enumerable.Range(paragraph.Line + 1, paragraph.Continuations)
                    .Select(n =>
                        Verdicts.NotTested(blank with { Line = n, Text = entry.Formulas[n - 1] }, $"it continues line {paragraph.Line}")));
            }
        }

        var terms = own.Count > own.DataCount ? published.BFile!.Terms : entry.Data;
        findings.AddRange(entry.Links.Select(link =>
            SignatureCheck.Decide(blank with { Check = Check.Signature }, link, own.Offset, terms)).OfType<Finding>());
        return findings;
    }

    /// <summary>Findings for one text, as if it were a formula line of the entry.</summary>
    public List<Finding> Audit(Published published, string formula)
    {
        var blank = new Finding(published.Entry.Id.ToString(), Check.Formula, Verdict.Unchecked, published.Source, "") { Text = formula };
        if (EntryTerms.Of(published, find) is not { Count: > 0 } own)
        {
            return [Verdicts.NotTested(blank, Lacking(published.Entry))];
        }

        var subject = EntrySubject.Of(published.Entry with { Formulas = [formula] }, own, Lookup(find));
        var section = new FormulaSection("", [formula], new Setting(subject.IsSequence) { IsDigits = own.IsDigits });
        return PassageAudit.Findings(blank, subject, reading => section.Read(section.Paragraphs[0], reading), steps);
    }

    /// <summary>Looks entries up once each, and says why when one cannot be used.</summary>
    public static Func<string, KnownSequence?> Lookup(Func<ANumber, Published?> find)
    {
        Dictionary<string, (Published? Entry, KnownSequence? Terms)> known = [];
        return name =>
        {
            if (!Notation.Syntax.Lexer.IsANumber(name))
            {
                return null;
            }

            if (!known.TryGetValue(name, out var found))
            {
                var published = ANumber.TryParse(name) is { } id ? find(id) : null;
                known[name] = found =
                    (published, published is null || published.Entry.Keywords.Contains("dead") ? null : EntryTerms.Of(published, find));
            }

            return found.Terms
                ?? throw EvaluationException.Unsupported(found.Entry is null ? $"it refers to {name}, which is not in the store"
                : $"it refers to {name}, which {(found.Entry.Entry.Offset is null ? "has no known offset" : "is dead")}");
        };
    }

    private static string Lacking(Entry entry) => entry.Offset is null ? "the entry has no known offset" : "the entry has no terms";

    [GeneratedRegex(@"\bA\d{6}\b")]
    private static partial Regex Reference();

    [GeneratedRegex(
        """
        \b(?: a\(n\) | [TAt]\(n,\ ?[km]\) )\ ?:?=
        | ^Expansion\ of | [Gg]\.f\.
        | ^Decimal\ expansion\ of\ [^a-z]* (?:sqrt|log|exp|Pi|e\b|\d)
        | ^(?:\w+\ ){0,3} (?i:transform|sums|products|differences|convolution|inverse|square|intersection|union)\ of\ (?:triangle\ )?A\d{6}
        | ^[-+*/^()!\d\ ]* n [-+*/^()!\dn\ ]* \.$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex FormulaInName();
}
