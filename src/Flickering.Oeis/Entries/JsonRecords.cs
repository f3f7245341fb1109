using System.Text;

namespace Flickering.Oeis.Entries;

/// <summary>
/// Cuts JSON text into its records, whether they stand alone, one a line, in an array or under <c>results</c>.
/// A JSON parser stops at the first fault; this finds the next record, and holds only one at a time.
/// </summary>
internal sealed class JsonRecords
{
    /// <summary>In characters. The largest entries have about 135,000.</summary>
    public const int LargestRecord = 16 << 20;

    private readonly StringBuilder record = new();
    private readonly Queue<Piece> found = new();
    private int line = 1, start, depth, openArrays;
    private bool inString, escaped, inWrapper, skipping;
    private char previous = '\n';

    public static IEnumerable<Piece> Split(TextReader reader)
    {
        var splitter = new JsonRecords();
        var buffer = new char[1 << 14];
        int count;
        do
        {
            count = reader.Read(buffer);
            splitter.Take(buffer.AsSpan(0, count));
            while (splitter.found.TryDequeue(out var piece))
            {
                yield return piece;
            }
        }
        while (count > 0);

        if (splitter.depth > 0 || splitter.openArrays > 0)
        {
            yield return new(null, "the JSON is cut short", splitter.depth > 0 ? splitter.start : splitter.line);
        }
    }

    private void Take(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (inString && !escaped && depth > 0)
            {
                var plain = text[i..].IndexOfAny("\"\\\n\r") is >= 0 and var stop ? stop : text.Length - i - 1;
                record.Append(text.Slice(i, plain));
                i += plain;
            }

            Take(text[i]);
            previous = text[i];
        }

        if (record.Length > LargestRecord)
        {
            Abandon($"the record is longer than {LargestRecord:N0} characters");
            skipping = true;
        }
    }

    private void Take(char c)
    {
        if (c is '\n' or '\r')
        {
            if (inString && depth > 0)
            {
                Abandon("the record is cut short inside a string");
            }

            (inString, escaped, skipping) = (false, false, false);
            line += c == '\n' && previous == '\r' ? 0 : 1;
        }
        else if (skipping)
        {
            return;
        }
        else if (inString || c == '"')
        {
            (inString, escaped) = (!inString || escaped || c != '"', inString && !escaped && c == '\\');
            if (depth == 0 && !inWrapper)
            {
                Stray();
            }
        }
        else if (c == '{')
        {
            // Entries hold no objects, so one that starts a line starts the next record.
            if (depth > 0 && previous is '\n' or '\r')
            {
                Abandon("the record is cut short");
            }

            start = depth++ == 0 ? line : start;
        }
        else if (depth == 0)
        {
            Between(c);
        }
        else if (c == '[' && depth == 1 && FollowsResultsKey())
        {
            (depth, inWrapper, record.Length) = (0, true, 0);
            openArrays++;
        }
        else if (c == '}' && --depth == 0)
        {
            found.Enqueue(new(record.Append(c).ToString(), null, start));
            record.Clear();
        }

        if (depth > 0)
        {
            record.Append(c);
        }
    }

    private void Between(char c)
    {
        if (c is '[' or ']')
        {
            openArrays = Math.Max(0, openArrays + (c == '[' ? 1 : -1));
        }
        else if (c == '}' && inWrapper)
        {
            inWrapper = false;
        }
        else if (!inWrapper && !char.IsWhiteSpace(c) && !",null\uFEFF\u001a".Contains(c, StringComparison.Ordinal))
        {
            Stray();
        }
    }

    private bool FollowsResultsKey()
    {
        var length = Math.Min(record.Length, 64);
        var tail = record.ToString(record.Length - length, length).AsSpan().TrimEnd().TrimEnd(':').TrimEnd();
        return tail.EndsWith("\"results\"", StringComparison.Ordinal);
    }

    private void Stray()
    {
        found.Enqueue(new(null, "the line is not a JSON record", line));
        (skipping, inString) = (true, false);
    }

    private void Abandon(string problem)
    {
        found.Enqueue(new(null, problem, start));
        (depth, inString, escaped, record.Length) = (0, false, false, 0);
    }

    /// <summary>The text of one record, or a problem.</summary>
    internal readonly record struct Piece(string? Text, string? Problem, int Line);
}
