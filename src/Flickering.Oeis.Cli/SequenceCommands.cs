namespace Flickering.Oeis.Cli;

/// <summary>The commands that compute, write and check terms.</summary>
internal static class SequenceCommands
{
    public static IReadOnlyList<FlickerCommand> All =>
        [TermsCommand.Create(), BFileCommand.Create(), PowerSumCommand.Create(),
            CheckCommand.Create(), PrepareCommand.Create(), CompletionCommand.Create()];
}
