\version "2.24.0"
\header { texidoc = "In a minor key each system of shape notes starts on la." }
scale = { a'8 b' c'' d'' e'' f'' g'' a'' }
{ \key a \minor \aikenHeadsMinor \scale \aikenThinHeadsMinor \scale \break
  \southernHarmonyHeadsMinor \scale \funkHeadsMinor \scale \walkerHeadsMinor \scale }
