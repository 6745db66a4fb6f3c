0 BEGIN PGM cam-disc MM
1 ; Three-lobed cam, computed with Q parameters
2 BLK FORM 0.1 Z X-50 Y-50 Z-15
3 BLK FORM 0.2 X+50 Y+50 Z+0
4 Q1 = 36 ; mean radius
5 Q2 = 6 ; lift of a lobe
6 Q3 = 3 ; number of lobes
7 Q4 = 2 ; step in degrees
8 TOOL CALL "END-MILL-D12" Z S4200 F800
9 L Z+50 R0 FMAX M13
10 L X+62 Y+0 R0 FMAX
11 L Z+2 FMAX
12 CC X+0 Y+0
13 * - Two levels
14 L Z-5 F AUTO
15 CALL LBL "PROFILE"
16 L Z-10
17 CALL LBL "PROFILE"
18 L Z+100 R0 FMAX
19 M30
20 * - One turn, climb milling
21 LBL "PROFILE"
22 Q10 = 0
23 Q11 = Q1 + Q2
24 APPR PLCT PR+Q11 PA+0 R5 RL
25 LBL 1
26 Q10 = Q10 - Q4
27 Q11 = Q1 + Q2 * COS ( Q3 * Q10 )
28 LP PR+Q11 PA+Q10
29 FN 11: IF +Q10 GT -360 GOTO LBL 1
30 DEP LCT X+62 Y+0 R5
31 LBL 0
32 END PGM cam-disc MM
