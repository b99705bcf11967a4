\version "2.24.0"
\header { texidoc = "The four-shape systems repeat fa, sol and la; the thin Aiken heads keep seven shapes." }
scale = { c'4 d' e' f' g'2 a' b'1 }
{ \sacredHarpHeads \scale \southernHarmonyHeads \scale \aikenThinHeads \scale }
