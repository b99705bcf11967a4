\version "2.24.0"
\header { texidoc = "A short text slips under a long one that a high note has raised." }
{
  \once \override TextScript.outside-staff-priority = 100
  g'4^"a long text that passes over a peak" g'4 g'4^"low" c''''4
}
