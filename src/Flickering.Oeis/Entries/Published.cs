using Flickering.Oeis.Checks;

namespace Flickering.Oeis.Entries;

/// <summary>An entry with its uploaded b-file, if that is known, and where both came from.</summary>
internal sealed record Published(Entry Entry, TermList? BFile, Source Source);
