\version "2.24.0"
\header {
  texidoc = "The least length of a vowel transition is that of the arrow, without its padding."
}
{ g'4 g' g' g' }
\addlyrics {
  \override VowelTransition.minimum-length = #4
  oo \vowelTransition ah
  \override VowelTransition.bound-details.left.padding = #2
  ee \vowelTransition oh
}
