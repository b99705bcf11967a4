\version "2.24.0"
\header { texidoc = "A ligature that never ends is reported." }
% expect warning: unterminated ligature
\new MensuralVoice { g'1 \[ a'\breve c'' }
