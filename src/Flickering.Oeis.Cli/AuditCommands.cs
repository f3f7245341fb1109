namespace Flickering.Oeis.Cli;

/// <summary>The commands that test formulas and claims.</summary>
internal static class AuditCommands
{
    public static IReadOnlyList<FlickerCommand> All => [AuditCommand.Create(), IdentifyCommand.Create()];
}
