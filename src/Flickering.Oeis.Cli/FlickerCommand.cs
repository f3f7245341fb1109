using System.CommandLine;

namespace Flickering.Oeis.Cli;

/// <summary>
/// A command with its examples for <c>--help</c>. Add arguments, options and groups of <see cref="SharedOptions"/>
/// with a collection initializer. One instance serves every call, so <see cref="Run"/> keeps no state.
/// </summary>
internal sealed class FlickerCommand : Command
{
    /// <param name="examples">Whole command lines, at least one. The first also appears in <c>flicker --help</c>.</param>
    /// <param name="run">Does the work and returns the exit code.</param>
    public FlickerCommand(string name, string description, IReadOnlyList<string> examples, Func<Invocation, int> run)
        : base(name, description)
    {
        Examples = examples;
        Run = run;
    }

    public IReadOnlyList<string> Examples { get; }

    public Func<Invocation, int> Run { get; }

    public void Add(IEnumerable<Option> group)
    {
        foreach (var option in group)
        {
            Options.Add(option);
        }
    }
}
