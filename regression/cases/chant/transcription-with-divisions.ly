\version "2.24.0"
\header { texidoc = "`\\EnableGregorianDivisiones` draws a finalis instead of a double bar line." }
\new GregorianTranscriptionStaff \with { \EnableGregorianDivisiones } {
  g'4 a' \section b' a' \caesura\fermata g'2 \fine
}
