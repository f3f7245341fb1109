namespace Flickering.Oeis.Cli.Tests;

public class CompletionTests
{
    [Theory]
    [InlineData("bash")]
    [InlineData("zsh")]
    [InlineData("fish")]
    [InlineData("powershell")]
    public void The_script_of_each_shell_asks_flicker_which_answers(string shell)
    {
        using var box = new Sandbox();
        Assert.Contains("[suggest:", box.Run("completion", shell).Out);
        Assert.Equal("--shard", box.Run("[suggest:19]", "flicker audit --sha").Out.Trim());
    }
}
