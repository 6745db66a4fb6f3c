0 BEGIN PGM pockets MM
1 BLK FORM 0.1 Z X+0 Y+0 Z-20
2 BLK FORM 0.2 X+80 Y+60 Z+0
3 TOOL CALL 1 Z S4000
4 L Z+50 R0 FMAX M3
5 CYCL DEF 251 RECTANGULAR POCKET ~
    Q215=+0 ~
    Q218=+60 ~
    Q219=+40 ~
    Q220=+8 ~
    Q368=+0 ~
    Q224=+0 ~
    Q367=+0 ~
    Q207=+500 ~
    Q351=+1 ~
    Q201=-4 ~
    Q202=+4 ~
    Q369=+0 ~
    Q206=+150 ~
    Q338=+0 ~
    Q200=+2 ~
    Q203=+0 ~
    Q204=+20 ~
    Q370=+1 ~
    Q366=+1 ~
    Q385=+500
6 L X+40 Y+30 R0 FMAX M99
7 CYCL DEF 252 ROUND POCKET ~
    Q215=+0 ~
    Q223=+24 ~
    Q368=+0 ~
    Q207=+500 ~
    Q351=+1 ~
    Q201=-10 ~
    Q202=+4 ~
    Q369=+0 ~
    Q206=+150 ~
    Q338=+0 ~
    Q200=+2 ~
    Q203=+0 ~
    Q204=+20 ~
    Q370=+1 ~
    Q366=+1 ~
    Q385=+500
8 L X+50 Y+30 R0 FMAX M99
9 L Z+50 R0 FMAX M30
10 END PGM pockets MM
