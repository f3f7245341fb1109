namespace Flickering.Oeis.Cli.Tests;

public sealed class ProgramTests : IDisposable
{
    private readonly Sandbox _box = new();

    public void Dispose() => _box.Dispose();

    [Fact]
    public void An_unknown_command_is_bad_input()
    {
        var outcome = _box.Run("frobnicate");
        Assert.Equal((2, ""), (outcome.Exit, outcome.Out));
        Assert.Contains("frobnicate", outcome.Error);
    }

    [Fact]
    public void Every_command_has_an_example_in_its_help()
    {
        Assert.Contains("Examples:", _box.Run().Out);
        foreach (var command in Program.Commands)
        {
            var outcome = _box.Run(command.Name, "--help");
            Assert.Equal(0, outcome.Exit);
            Assert.Contains($"flicker {command.Name}", outcome.Out.Split("Examples:")[1]);
        }
    }
}
