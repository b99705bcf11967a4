\version "2.24.0"
\header { texidoc = "Without a `chord-dots-limit', every head of a cluster has its dot." }
{
  \override Staff.DotColumn.chord-dots-limit = ##f
  <f' g' a' b' c'' d'' e''>2. <a' b' c''>8. r16
}
