\version "2.24.0"
\header {
  texidoc = "Scripts and texts on one note stack by priority, and equals in the order written, above
    and below; a script on a chord with a second is centred on the main head."
}
{
  c''4^"one"^"two"^"three"_"four"_"five" e'\fermata\upbow-.->_\turn_\prall <b' c''>-> <f'
    g'>\trill-. |
  \override Script.toward-stem-shift = #0.5 \stemUp g'4^. <a' b'>^> \stemDown d''_. <d'' e''>_- |
    \stemNeutral
  c''4-\tweak script-priority #-300 \fermata -\tweak script-priority #500 -. ^\markup \sharp
  g'4-1\flageolet^"text"\thumb a'\turn^\markup \flat b'\prall^"x"
}
