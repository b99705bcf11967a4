\version "2.24.0"
\header { texidoc = "A hidden accidental keeps its room; an omitted one does not." }
{
  g'16 \once \hide Accidental geses' a' a' r2.
  g'16 \once \omit Accidental geses' a' a' r2.
}
