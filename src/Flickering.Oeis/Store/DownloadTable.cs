namespace Flickering.Oeis.Store;

/// <summary>When each bulk file was last fetched and imported.</summary>
internal sealed class DownloadTable(Database database)
{
    public Receipt? Find(string name) => database.Query(
        "SELECT fetched, etag, last_modified FROM download WHERE name = ?1",
        row => new Receipt(row.Time(0) ?? default, row.Text(1), row.Text(2)),
        name).FirstOrDefault();

    public void Put(string name, Receipt receipt) =>
        database.Execute("INSERT OR REPLACE INTO download VALUES (?1, ?2, ?3, ?4)", name, receipt.Fetched, receipt.ETag, receipt.LastModified);
}
