\version "2.24.0"
\header { texidoc = "Hands and feet share a staff, with stems up and down." }
\new DrumStaff \drummode { << { hh8 hh <hh sn> hh hh hh <hh sn> hho } \\ { bd4 r8 bd bd4 r } >> }
