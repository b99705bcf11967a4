\version "2.24.0"
\header {
  texidoc = "A script is centred on the head at which the stem starts, also in a shifted voice; a
    dot on the stem's side moves to the stem."
}
\new Staff <<
  { <c'' d''>4-> <c'' d''>-. c''-. <b' c''>-! }
  \\
  { <a' b'>4-> <a' b'>-. b'-. <g' a'>-! }
>>
