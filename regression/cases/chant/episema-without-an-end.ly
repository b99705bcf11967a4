\version "2.24.0"
\header { texidoc = "An episema that never ends is reported and not drawn." }
\include "gregorian.ly"
% expect warning: unterminated episema
\new VaticanaVoice { a4 b\episemInitium c' b }
