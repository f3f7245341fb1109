namespace Flickering.Oeis.Cli;

/// <summary>The commands that fill, check against and read the store.</summary>
internal static class StoreCommands
{
    public static IReadOnlyList<FlickerCommand> All =>
    [
        RunCommand.Create(), ListCommand.Create(), VerifyCommand.Create(), FetchCommand.Create(), ImportCommand.Create(),
        HistoryCommand.Create(), ReportCommand.Create(),
    ];
}
