namespace Flickering.Oeis.Cli.Tests;

public sealed class ProgramTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void An_unknown_command_is_bad_input()
    {
        var outcome = box.Run("frobnicate");
        Assert.Equal((2, ""), (outcome.Exit, outcome.Out));
        Assert.Contains("frobnicate", outcome.Error);
    }

    [Fact]
    public void Every_command_has_an_example_in_its_help()
    {
        Assert.Contains("Examples:", box.Run().Out);
        foreach (var command in Program.Commands)
        {
            var outcome = box.Run(command.Name, "--help");
            Assert.Equal(0, outcome.Exit);
            Assert.Contains($"flicker {command.Name}", outcome.Out.Split("Examples:")[1]);
        }
    }
}
