// More classes at once than a small machine has cores, since many wait for a stand-in program or a broker.
[assembly: Parallelize(Workers = 6)]
