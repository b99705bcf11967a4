\version "2.24.0"
\header { texidoc = "Whole notes a second apart are tucked into each other." }
{ <f' g'>1 <d'' e'' f''> }
