\version "2.24.0"
\header { texidoc = "With no kit, all drums stand on the middle line." }
\new DrumStaff \with { drumStyleTable = ##f } \drummode { bd4 sn hh2 }
