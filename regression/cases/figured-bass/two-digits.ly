\version "2.24.0"
\header { texidoc = "A figure of two digits is centred on the single ones, or aligned as asked." }
\figures {
  <11 9>2 \set figuredBassLargeNumberAlignment = #LEFT <11 9>
  \set figuredBassLargeNumberAlignment = #RIGHT <11 9>
}
