\version "2.24.0"
\header {
  texidoc = "A lone dot at the stem end centres on the stem; in a stack it centres on the head."
}
{ g'4^. g'^.^> g'^! g'^!^- }
