\version "2.24.0"
\header { texidoc = "A style of head holds for one note, for a passage, or until it is switched off." }
{ \harmonicNote c''4 d'' \harmonicsOn e'' f'' \harmonicsOff g'' \xNotesOn a' b' \xNotesOff c''
  \palmMuteOn e' f' \palmMuteOff g' \palmMute a' }
