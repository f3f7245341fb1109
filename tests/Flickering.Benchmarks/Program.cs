using Flickering.Benchmarks;

switch (args)
{
    case ["speed"] or ["speed", _]:
        Speed.Measure(args.ElementAtOrDefault(1));
        return 0;
    case ["identify", var store, var text] when File.Exists(store) && int.TryParse(text, out var seed):
        return new IdentifyAccuracy(store, seed).Run(Console.Out);
    default:
        Console.Error.WriteLine("Usage: speed [CORPUS] | identify STORE SEED");
        return 2;
}
