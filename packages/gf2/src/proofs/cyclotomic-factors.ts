/**
 * The prime factors of the cyclotomic values Phi_d(2), the large ones first found by the
 * Cunningham Project. An entry is d, then its primes in base 36, without the largest: a division
 * recovers that one.
 */
export const CYCLOTOMIC_FACTORS: string = `
2 3 4 5 6 7 8 9 10 11:n 12 13 14 15 16 17 18:3 19 20:5 21:7 22 23:1b 24 25:gp 26 27 28:t 29:6h,un
30 31 32 33 34 35:1z 36:11 37:67 38 39:27 40 41:abb 42 43:bz,7hz 44:b1 45:hj 46 47:1tb,3hd 48:2p
49 50:6z 51:2v,1nj 52:1h,4d 53:4wp,1hkn 54:3 55:oh,2gn 56 57:ozd 58:1n 59:3uun 60:1p 61 62 63:1zk1
64:ht 65 66:1v 67:37btu1 68:3t,qh 69 70:7t 71:4wan,swgvt 72:c1 73:c7,1d96h 74:1dd 75:25s1 76:6d,cp
77 78 79:22n,3ca747 80 81:201,1ivj 82:2b 83:4n 84:13p 85 86 87:381 88:9t 89 90 91:pb,1v7v35
92:7p,s5,1a1 93 94:7v 95:5b,6yiqyn 96:5d 97:8tz 98 99:5j,3ak1 100:5,2t,691 101:2mudav8cv
102:8j,27d 103:166baev 104:ie1d 105:miv,2abd 106:2z 107 108:5a01 109:cc54nb 110:b,2aj
111:6w7j,fnlpd 112:3z5 113:2m7,hyn,1ex5,141sp 114:fv 115:bjb,2eixt 116:1rx9e5 117:q1,521,1ug1
118:26p,soj 119:6n,flz,sxmhb5b 120 121:k7 122 123:2bb9j 124:4b1,6p5,126d 125:3fm94f5d 126 127
128:5vk1 129 130:3n,8s9v 131:7b 132:6pad 133 134:4d221 135:7j,7gjj 136:h,7loh 137:6rd60rcnbzx4h
138:3v 139:1zsfwkenj 140:4eyi1 141:20d3tsv 142:xl1yj 143:fird,20yn31mv 144:g1 145 146:1cp 147:7
148:45,gh,31u2jd 149:iadgbhp3p3ran 150 151:dzd,173z,3jxj,1e047 152:xt,36xt 153:pj 154:h5,1od5
155:v,8n,8un,1kov,24wfwrt 156:d,8p,yp,2ep 157:e3c66p,rwayg7b,l3v3fqbt 158 159:55j,8b7rd,8xx45d
160:8w01 161:zt,1wcgv,kph42kp 162:3,4j,2wi1 163:37yn,f3c1,1tm7pt,cplh8bd 164:7uh,3w31,77m3p 165
166:dv,wb,21t,3bw1 167:1ecin 168:2ld 169:34p,2e0gvztpt 170 171:1jo6nj 172:4t,26fp,apxt
173:fnup,w9lz,j62uxr04dtz 174 175:uin,107hxd 176:4wtd,1zbcpt 177:3y1d,cuwhl9d 178:4z,10xbmp
179:9z,13t 180:51,15o1 181:xip,oyap,4jxht 182:4tfn,py0j 183:a7,16xd 184 185:fmuiu5d5xz 186:8r9997
187:f6a7 188:2wh,3frt3od 189:xfpj 190:1rd 191:an,38wfyy1,icjbn9t,39w37u22w1 192
193:888qn,a1fpj67ktnww9rj 194:qz,175,ojt 195 196:5h,91xg24d 197:5rz 198:44j 199:23klzcf5
200:b5,7ayp,1nqxd 201:18p,h27 202 203:2x9d,20igs7 204:bd,2d1,ajp 205:1r0x5,w8i7e4n 206:5apolvxt
207:1pnj,aht13j,shmrogzj 208 209:xls36jix5,ew2zidhgmn 210:5v,e8op 211:bq1,cpxbnvyhd0ex5
212:956ep,9p691t 213:1fa1,lnh2ug154a87 214:hv 215:1bt,c3ixov,6kipiziv 216:k8801
217:40p,1c81,10qyo91pc0paoov 218:1pzr3d 219:31j,53kkgdaetzjd 220:5b1va8rd 221:10v 222:2kj,dj7
223:e3z,47rj,vfip,1qind,8m4jarojsdfyqp 224:ch,22p,30zyf5 225:2gw1,d8e1,maoqzj 226:6b,11o1,airrch
227:7dpuufmdcvt 228:2t5p,3g7d 229:w8jt,c78b5,gd56uw8jv0n 230:j7,v5qvoj 231:cv 232:19tt
233:12v,2wmv,dcdt 234 235:13jq6dd,x7nccch 236:wt,2qd,3dn5,3qxp,3ackd 237:13j,121d,50a3hx5bj21q7
238:dmebb7 239:db,1h5,4fd,3s3j,27s3j5 240:6j1l1d 241:d3jmh 242:2ikb 243:dj,5xsky7301,1wehz76o01
244:kd,1bh,2238t,4p4deaad 245:14v 246:kj,3jk1 247:c75,2afhh9rbt,3yhy4xfn4v 248:689t,1qcoiz5
249:qtam41 250:3sql5n 251:dz,15u1,11m3yrw99i9ndz,a1kg1asdwzebvlj 252:ijy95d1
253:n,1vuxkft,wk7l4yz586litnt 254 255:2a8v,kcc7 256:gbc0iy3rd35 257:59n6fdlms7,586yru177ihluhe1
258:sp,qbl4u1 259:15c0d8p 260:eh,13q1,kb3zh 261 262:t5,2toq1 263:i9j,4t70fvi8p,f3tu3nu2xfvrkfntz
264:5pd,t4nqmp 265:dgz8ewn,1y3gil5gxt 266:3hn 267:1az6ld,a6x324p27 268:7h,90rph,piyp5,16blo0p
269:889cp 270:mj,bo1 271:702z55d 272:87xd,u7xd2p35 273:1sqvov,14ax4eo1t61 274:uh,c1v,8sceuqfqo9t
275:28mgtd1qfeasen 276:1x3wipsjp 277:o175,1dx3zh001yailllnohe9l8u0h 278:2olkp
279:chj,q9j,utjj,87j7fd5zzj 280 281:1qg1 282:1012j,g7cnne1 283:7fb,vgqnl7t
284:ft,2ggr71,2aojwjh,2kdh50p 285:8qrjk3zgyl40wv 286:1jn,2tt8cgh,4sey1qb 287:7vfcqpb
288:w1,4w1,hw0vow1 289:7liyn,t5ox44fvml2uysh 290:4hwn5 291:5um7,y5mn2v,2hvs9nd
292:85,7nt,6e5p36yk01 293:51hl103sbgf15f6pd 294:g1sj 295:3n5,2ufj,3g6zb,24p18v,1r1s2dt,4gigr1oc0n
296 297:5bu61 298:x5,dy6p,mue5v 299:gn,5k7u7,6rf4dld,2u57pa9tsuo87,autu88tc03syn 300:xd,1db1,7xt4d
301:aikn,1nip9w84lmjldawn 302:6mut64k41 303:gv 304:l41,izaa71ccu4h 305:1ev,1vt,3an,5szd,4rl8tguh3b
306:2nmj,c0mvg6j 307:8p4av,1f2yk7,asfwf9j,109qfhch 308:6f1,ednp2t,1dxkukh 309:bg81tshiufrsg7
310:8m1,1mk8z77gepv 311:36k3z,74oz83cklogepxzhjrvb 312 313:6iwsp,41lwbyb0g35,hg405irazyex6jyp
314:bmp,1edhv,4ushcvjxhyh 315:inbj,l2tj 316:8t,28hfgoa49ciz81
317:7c7,4goopuhnhg7b,m0qcxtnr4nk97f7t 318:4nv 319:e9z,1dpz,12yrijmn 320:257r5 321:6bznp5h27 322
323:hz,5zd,88n2e2g6cravt 324:25k91,1roy91,2s9mr1 325:5in,ntzrken 326:56kl92p,a2rimbctsz
327:4chl18fs9hthj,5edjkg3mg5rn9nj 328:a4h,3xlph5d 329:9nb,4ach,5f6a7,4h0mwv 330:6vaq8p
331:604xg77xb,8inq3ak9gv 332:rp,7rzw1,l83lfvt,2ogbelk5 333:1jj,881,3n1j,qju1,lhg1j,3apffj,8x3k8zdj
334 335:9y9j,pc8qp5 336:1k1,brv7s81 337:e1j,1o5jd,17zqxskh,99sdvx15 338:11gdvijkutbmb
339:60ra1,147kseb408huzwgrmv 340:sd,3et,bt01,e2wi5 341:168r7zpcnepbz,knxjdrz68cghemn 342:j
343:3m62v,nmfcov,sl5058p 344:1rrbmep,hiz85nitlgh 345 346:9n,37d,g911vbn,lvsnlej
347:2awtbj80hqgjh2v 348:9p,mtp,ctrbt3d 349:mppiipcv,2li74mjn4m13ao7dc657j 350:t7,2d2j,4fsiybcj
351:9ki1,hc6i1,5mpv1u8j7j,pmr74pee1jj 352:35p35 353:jz2p,62zxhutvz0t8jbq8vfzbxd 354:a3v,1ku1384rd
355:1k0jkolb 356:tp,2maddqebceort291 357:3uv,13xsrl2q4yept6op 358:qzjb89d
359:jz,icdt,cvasd5,i0nkbmccd1b,leqwiws6sal8c2axohs4tm7 360:25hv1a41
361:3dij40dh5,2q5xvh4hj1iih61gz3xfb 362:1eb,iuwv7 363:6q1,4irjd,ytznsep 364:ud,ud,3nh,2f8zqc85bb1
365:6rd,4wgrtmg0p,t9zn5v3hj 366 367:9mn,uu281,rp4da6afd,t7niubufp793ebzidc1
368:k30ca81,46cbo4lrgd5t 369:1qs8nnorb61 370:155,gr2dn 371:kn,2ah,tau3ggn,177b3xkgtchkcn
372:ad,9d4rw79vdd 373:f81a7 374 375:kv 376:jtblmp,au69s1t,18bt1q8980h 377:42n,2g5cb5,5y4s7t
378:aj,2kgj,1mitk3mj 379:2b2eulpj 380:l5,1681,23ogrpl3i971 381:1rj,brd,7hvj 382
383:uvrj,3eywgch,1raza3fqe3vnlm0c27,vj7l4yb83bxqp6wqx8xak1 384:ld 385:16s1,p5tdepyv
386:52b,l8q77,uyceep,21em1ncn1sh 387:6ubk1,82h6gudi1,uwv56l8m4h0x1mbj
388:at,2zt,3ld,4hp,1msr96d,2a0nk4d,519d4yg5 389:xmjen,26td17b 390:2ar7
391:syp,j0b9rmh400k31h8m9e6k68emb2pp1d 392:5g1,5v4h,llch,67gkip,hxqirlup 393:lhlmp,ufn4p,yqp6p
394:2ii29cw1,a8ye6jlisl81 395:9r5,2hw5dnj,7fyuok1 396:wp1,51t1,3009go0q1
397:1u7,4wh,12lj,15nt,4c87,3hzhb,26xj7e6b2durkd742qsn,3bq4thwo1wmpdjcth3vd 398 399:1knd,1snj
400:18h,jr5,1d3n6p 401:axoqqrtj,cizm1nlvnh9aep,18h5f5g55mkzsurou0yn5d 402:1jv,7g1,3rk57
403:ytt,3x48c5t 404:mh,4cyqcu5,1ulgc8pj5,5wuzn8d7mh 405:bj01,319e2k4n1i1 406:9vc8jd,1p24uyh
407:2ih,1eqlxcp,6dhdq4r7pwpxvm7li1 408:6ap,odbhd,ipzmxpk1 409:1l6e0w027,qy5ov7h2h 410
411:mv,7gfjdw74r6p,2xiberqjgnermi9d 412:vsh,abc2d,8ltjp5,3ldck8on50ih
413:x6pewv,e2r4uffqvu6vuo15sie8ov 414 415:60cdrg1b,12ngrc0z5,1abf7nfobj,42eq3rtccunng50fz
416:jwg1,8ix8cap,ayw4v0h,7k0qhjdxd 417:2p25mm24p 418:bn,jzsbejj9wrevr7
419:nb,8wd2t5ykip,q8jrwhuecmufw0pj,ghuhtcrejm4vp3d7lsi9fe61 420:bp,1vhs916d 421:61n91uffdb
422:3kz,5vq1t,2ge4e61,2jg448b7 423:4cser1pn9bfhauefngfj 424:rzr9hd,1s0oxxqk4m57uip 425
426:3y1,dh7,26w1 427:jtcmh 428:nt,i2x1,2wbi3tha5,8c8vijzf5 429:7xvrd3d,2v9i0giibzs46kcqyapj
430:5epqb 431:nz,2nt,lkpsh,19rd2h,9897l5,24rtfz5,u5b5doev96u15 432:3gzeo1,1yh48o1
433:4nsz4wmfq6hf5,3c4wa7bc0taq5mvd,mqvisoybstib3afb 434:9nxq1 435:w8m82vj4rm1wbvaqp
436:4dh,b0mmvp,qcfr2bfwd,d9ox9g8vwpn5 437:1wk8p,3bl9d,1p2txhr50nt 438:2hb478729wj
439:1pzg9b,194qoosflb,pv39mny1y52gn 440:2c75,36r5,1kb20td,3wtmfcshd
441:2pbj,6mvj,3gx41,kar8hndxii1o0go1 442:cb,1o5wdxa3d 443:on,21nyq5b2zd 444:2ed,n4is3d,1zuxk7p
445:227,tvpiju00qyzalqgwy97ucrvwpuemq5z 446:2sq3fmkz 447 448:rbjfbqgo87p11c1
449:qxdb,2fol1koop,kz8ojjhdnoz727,udu1fr5rzc5i8piorwp7xbb 450:25z0bc1
451:dx5,4n1d,3g0plqazd,43em6pidaf61 452:18zp,1emnd,2gec2080dtdnkg1 453:a34wrza1
454:6dgb,q8voouftoocz 455:4ah5 456:1xo1,45g3bld 457:2hi1dd 458:b5z6b
459:33j2nahkyjc1,55is0s7g9fpvj 460:ct,4m5,8zkd5,gw8x5h,3lkmpj1 461:24v,2pz9j4reg4a7,1hxr2v5msihxj
462:b1v 463:8kp,211dt,4f2fsvb6vd,u5aw00kmklh7wvvnd,1cg8qlefyq00fr7rxb 464:pt,4ap,6g1,nknoh
465:25j,27nj 466:cz,lkp 467:20egep,asst9k499m28k6940vrazlt7jx5ljo515pf3z 468:5s1,g91,7h11,e70v9i11
469:j8f1xthy39t,dz5riaepdmvj 470:46omi9mb,3ib1p26ss1wb 471 472:1gh,8qp,1tk1,cnolyp
473:7nho7,1b6zm92nah,vuzdwc81oobz,5y23fhud680kzipa0v 474:dv8j,84vkp
475:3nz,aq8qv,671t4riou6gw6rnz,eacm618gfhgx8ildb 476:1u5,7ch,x21,hneh,5a3n88pm11
477:20vj,2wl7j,402ys1 478:7alt,43hgvypuhj7qmpmmj
479:jvkan,2w2ybqh,6fa3nlenmxs4e6s4ohosjqhyrgstwxba2e2vd 480:hs1
481:t9yr9z9ge3tpt,c1ylxxsoqhv3mnr6toqkj5 482:1uz,4s6jqtv,44a9hiuizv5
483:qv,ayvpd,2umsu1,6yfy5rnzbelh47 484:2m5,1yyh,i9dut4yx9ojz7mv1
485:3koxebzl5,4at3h876ovru5fk1j,hauv1yort4miflvo6ldd 486:3,14j,2zmj,278k4dqw7xv4j 487:3rb
488:r5,hdnpdlt,snzgzk3yga5zpt 489:hx7j,5vjgy1,15b5o48r8v,3mnh1wxz5gn98v 490:dn,3777odsktcioj
491:rb,4l7bb,130y2ayh01,1h04w2zacsbbz,1xpbvcypi0f1pnzg701,5yl36b4n0vq6lldgvw4611xz
492:2a1,d9osfp,1ncepo29isd 493:25imh,65wfd 494:4g3d,5ze77,5vd4pv 495:rj,wegcu1vni9aa6jryl9j
496:6w1 497:5db,38wbvkkn 498:39fj6xt3v 499:g67,45i0np1vr69irfe1y100jd
500:5,5eh,llt,222p,28x71,a4gd566q8zwwd 501:35o1ktobps2jch4zj 502:53zn
503:vn5mi163bj,2kdm96schlcbz,azaepxdofiirsn 504:s1,gc1,1kbo1,4gdxw1 505:ehiz668ies3j
506:34h,1tld,ixj57,11kfsfzd 507 508:e5,ei5,kdt,16xr61,2bkxzh,zmxykrrp,36p707jjp
509:7igzd,4116nufbrnarz,2xdn1t2c8to4um8h 510:9g1,44d96j3n7d
511:9220n,1czpgfg6xpk0pipyiueq0wmu4ukxroquog235 512:c75uwvjd35
513:18c1,ganyfc1,1jqh39dj,m17d7djnc1 514:d77njvoaj,31cm6ua7sw5j5t
515:sn,l7rb,1jgvdu281ggtgg8miahftfd5 516:d51,108d,qgq4e03nuqp
517:1rtt,6em895,9tlfookzek7z,1810frj098yyghwp,1inobuvxxrgnpj6f7zppcov 518:3x6my3nnye2wjkhzxdhv
519:sv 520:wwh,3f5n5,13p8mkh,u21tm9d 521 522:ej,36lu82j,q8jopdjscxa1
523:j7pqcw4x290ntajpojj6e97jjbn9g0nnu49mo6goahlj 524:4gjuwh,ampobp,19eczbh,ach0afnt,2mlf35x8mztu1
525:38p,5o7,2zv0jj 526:17v,1z0z,80476dopy9d
527:cpa74vggklrzio15w1qi9j0cyvlj,sgaqbbiufglbdyehajvnhnf9lvuctge1 528:4m5pthzzgw1
529:6ws529sptmx4esggh,17pr8y8es65j2lgozb,6ppb1asnir6tipq2z1yhb93ppq2n0v 530:2ooxm0pzwgof9lmh
531:tj,4rlwlj,2ibw0s3j,5mr9c6x5j,lt9jrp25v45zeialnnnj 532:18d,1n5,18ypdrg6y5,6orwsephid
533:3kbd,9i0gq9vd 534:2vv,3ap 535:9wp,21hb,ejpczb,1hyfnrtgyf9o2lm7,1212pfhxjn0zwajgyl8q13dp5
536:1lwh,3abpcb0ild 537:3bd,cfj,47nj 538:1x341jvi4q431l6b 539:hj3t7yvmqig1f5dkwkjlb
540:f1,nc1,12c1,1mi36i22x1 541:1zbq2bb,261ae51y1,5rrgzb8np3o3a2paoryop,1g6qpe887qsqmqvufv49hgjz
542:197,vkg95uxoy1t,r68j660uxb7181 543:u7,iducnm3yjeksj8zuz8e3kbh335j
544:475,jdg2321c2edu1orshut2kxt 545:2iv,4kuh,6f3ckx9an,j2z5zy2o83fj,ylbyjtub4t8367bt
546:f7,1cdnavdv 547:47z,1b8ocedjp2kp,x90a0d53mf2gn 548:41vp,1npdjtuwmp,pzrxpfq39uap155gd
549:tnj,dnhd48lehj 550 551:3eh,b1z,l9b 552:xtsbvtr3ckhbtd 553:1mw9njqblj 554:954z5xnkj 555:lev
556:fh,u6ot,7899p8h,6acndqwh,4ivjlncn5 557:2kv,d3eg7,qrilh98zwrnjyn,19trkjvbf11msezze4k7y8v
558:k8j,1irvwvoj,u9lae1zsj 559:1glafrb,erxg6rc4a38k7i5bq8742and 560:3gh,bydd,fsn5
561:35ev,jscxm6ub0v 562:fn,2e21u4z 563:cqiqe9dsf0n8sxft,rmw438mkn8v2zm8zienwjt
564:vd,4cp,11wb1,wnydp,2b2vfkmp 565:133ykt5yqlxm8h,1p6p47ai0kdgdfl61astad5
566:1b7,1ch7,1549amz,nxtigxj0h 567 568:1r5,uq75
569:9fti1,x0xg1,hpbwlgoerk0qdujhvg7,3st7ybncco3ht1r55znzionwetd 570:nm5v
571:4en,l5d,hx10xu6m5d3vhqhlfko90m8n38arszgknj2dhxs2fvuk7sv 572:jv1,kjpt,21g6d,5mwx1,vol4bk2j7phd
573:jirjj 574:1bv,n35zuiex8ap,wy5s1nv09qrn 575:vz,4ophfoyrb 576:2o1,hi81,95uu11a46faxs1
577:2o7,1awcflzstj 578:1jqz,1p3n,n3rn,6iakz2lf5,1i3ahb5mot6z 579
580:dfd,3m8d,34f643p1,tn9lawb0lf41 581:d74pfz,1qcr58c2ld,j3w31qtqp7glo301coknn0t9g1
582:jrd,1ji4x2ifmyp,4f252f1hrkwj 583:g701,u7w10zt,1cqbzjxz 584:44xlt9goio2c1
585:13p32nj,2krni5dt4ulj,1hw7yml2b5d2pj 586:gb,kcj,prv,rygo950u5wvq7p4ncu8v35
587:bvkh,1qqbj,dzue3pj55,fg7a2kn3ru7xz,gv4dmw6v58zcttan 588:blep,8k1gx8vm36nw1
589:arlav,lgziv,1hnvnp04xotsfopl3x9ofwl4d2ob5z 590 591:8qnj,tt6sv,3vsfmtep 592:1q4h
593:28j5,hy150laeltv92p,4zcxdn4u4be8y7biloe2y17ph5 594:ic1,evsj,27b5z1ao1 595:qmn,4a9d,j4m8ky2kgo7
596:1dp,5ycollh,56ueix99p,2n340v8auzxjckxidah 597:30l27,ig0dq2zj 598:1uh,87svgv0afv
599:2pnu5gq2fvjo1x5,3xkf58rh94dzluke5qvp4fxh1z2mh 600
601:2s7,12m90n,4nzmgw9emkgrthp9g3lbx9pecl7cbpk71vrc4eh 602:17 603:m9wr66iv7bgd3wo2awc8nuby3xj
604:pn18nv7nzd6d5d,l97g7g3hcz509a5 605:2sv,1twd9gk1 606:1uqr0p 607
608:3kyxg75,2al973k1,u37rlu7r5,6c9mak0ldt,7hf3y7coz0h 609:o84zhny51l3otu74nh9vqh3j
610:741t,6m5wmc0xb13r7 611:xz,wxns5jdy0w0qzyx5juqkmo8vnjhfzon
612:h1,1jcb1,2jb51,59g0m1,3eo8yk2rsr1 613:c7570t21xo7,j7ljf52o0w8ofwuqnjhpaht
614:ko0y3n,1j2dic08z,18gv7goud2hznn 615:y7,11yp,pdbstq76emp,fi249a7toe1meztd 616:agh,y2czc5d
617:19pd,vodi61t,2hnqz1n9799y3pdupqg91np2y968mt2d5 618:h7,1wp,bx7,1hcvmj,umvx7yy1,yu3uan85v
619:2d0n,92jogubb,h044d84ljomsawvulaifg8mqr2pgfb2ouz9a9fwys7
620:spd,1vgd,vbc61,44es1t1,58x3lsbr8q8fd 621:abs9pj,x8b8bsrdj 622:1dfn
623:kceq47x9vup,1j1ammlyh1e68no71ciny8hbme226rt 624:3up,216p
625:9pcs8la1n441,203bvxuwf9mf0h9wkp,7ylcxsbnj9tj8notg3w4yn9pyjqlcf2abb 626
627:8pj,7fapj,vunohjgm1,e2puonypoz2wvr9a3yy5m0c1 628:1a5depd,1mhx5ywf5y1,cx4inrhwolo4o5
629:1k97k17o66bd9ftemxnvwj2drih,1hlpky7m2jr00trgyd3cmst914qxtm4hemi8blj 630:11ukj
631:2j919e9qrs87,gb807mu5kjuzbmn0yhqq82mgok7 632:at5d,lbkh
633:13oh57j,69qa9bqcp,9v0wy9lcpgwv26v,qumdpa1k85xgr4yj8d4v 634:5eaeab,3qk8r3fyb7wz
635:3x5,lty9k1yrh5rkbntgtbcer39cze9h0kyiqjymtt 636:7up,4gh1,3rqgi7kf1n5alw2qp
637:2y7,bsp,eobr3q1,1ik86idwo1,1t4v2xzsqw95b,rc9ay94iau30fn1d,bhbf6ofdtar3ng43672lb
638:1jqmqluh,1ad72jbm4hrn,399qyo50t9ad9wcx5
639:zj,dr54a1jctgpmvm1,3kwqt72h4vsq77nvfobj,24kuj4gw0peuf71fwt85j
640:658h,7e3x1d,18ec3cht,q5jae5pagzk1
641:rp5,12kv,jevcyh,8dpsi6ysh1lpjy4v81,2he6zzdczndoxj3z9qfiv0j5g613ad9tlnqemet3xmdwn
642:3bdv,9hadnjd,269kgtkzc9qxch9d 643:1wcv5,232psh1l29vet9h87gj7vx9hbowyfsi6bhdcl2taxufuo1
644:1hp,2hh,3mot,6ekh,3gj131,1h98bntt,11umnf5dt8g90p
645:zu1,1x20xgv,7tfc8gd7ufncu6q7,ageg60lcos14mul47
646:3r7cvki7rpbhn,its4i9zjniahyj,111s2pkx8u03fqb 647:1de204k2nrfhm7uv,uz6a6kytyzu6a1jf9ebj
648:101,301,i4b01,j9h801,1bg5bvc01,1btpxfyo01 649:dwrt,b04gbyn,3c4meh3hy96l6p80a4h
650:2ib,3h6d7,2rp2amenv,2p3eub9hhhv 651:107,45q5lehizgrd9ki3bj
652:i5,7jp,4nbyh,27tn235,17y6tkmjqo9z72xut
653:1arr4n,4sk8ep,2luhaca5e9ay2l5,amle66xgfaxxc4re1j,d7sox31dzmsnv8gnc7 654:ea7v,36klejv
655:csxd,jkrr8wn2argp,1l6qjbe4cabi9igp,emyjtxw3ha4oueypg8ks9zbma2zb
656:4c6ul0i01,3tgw1tu5rwzgh,5cxonm0ia9601
657:21,4oc42rj,cixavpj,1fwjwvk7601,kzho3nmnf19j,438mq283jffh2f5zixj 658:ib,7i8v46qvkp
659:10n,2fkvon346xyk1,1aveh5ez43kkm02mukxitt 660:id,2jp,6md,4zqk1mip,4arcs750d
661:m00b8h,x6mdw8wtc7,4kbz88394falar2p,6u2togvoeuljpyegqs7nly7
662:435,1dc02eh,3gdortt,trvfge62uefkgiowaj 663:10u1,sopy9sahu6g0diymdcr18pp4vvnyxl5o1
664:981,e3iheb1d6bgoojvcq77hctpamtdd 665:1l93wui04n 666:6iuj,3hql0kh6j,8hjonn8ziwj
667:99j,9u35,1gf03j,if8cbgookb8yyb13glvft,n9h46lkdgcbrwi7wwiqw639d
668:18nms1,7hqtyqjo1e5,2ad25h649hmwjgng1 669:to97itt2efb2b3j 670:1zuz
671:1x9xgh,fdw2ejt,hj9aiwdb3eh,1mxe2g4490tcvz1lifpx7man1sswbglh2q8tlc1zhiop 672:sidmp
673:9m0ctz,13er7q0bim9yp1k2r2tce59ab4087,huwihzaxwnox3dqtw8arm23a9vuzvk9rthyf3z
674:gn5,2g7d19d,9hqqs3ypdv 675:yejj,2y3a8r220j6xt2ba6u61,5wn4kb7vdbvu00tos84f1j
676:it,2zacr1,g2e5ymy5,62c1u1yh55,1fdti8qbcvuckenv21
677:w4vrxj,343apeq8y27gt5,4fa6j6fgdccxopuh,nimaonxvz4pks7ysc5lm2ixrk9ex2wd0c7 678:3cuj,gxrap
679:58n,1a3t,20av,ckjhef1x7ijnbl2ieys0c583333lqlt9254bz 680:11t,7kks1,hrx7ci9d,1beyic5nijslh41
681:x33nbli8feirnrihvgfsmlfskpd 682:dveb,ur75,d8uwkok0b
683:11z,nylcl9526b2oq06msa7v20ykkpo5jjfvijchy4wcj08a70ldld 684:jj1,2qk91,3dmz1,ne5o1,z9908wrl1
685:2jyv,47u9b,83ye3e6zsenn62v831z 686:15kl42p,lwovt67ocuuz 687:5av,yt5ds7,m3t2r86q1tzl8ts9d
688:36p 689:1qh4hqrz,dmfvrd5b,10ec0s2bdw0o0qfmfkwkdozo39esnt 690
691:bki7lhyp,27ommfuwzjtbd,9w1lpezpkl2fuj7vrd,1m2brfa04bwxw8080vz
692:69c7qit,2j9zs8m35,22jsraf700crj0ildia0zgajw1 693:4sd8rj,s8pki7zarj 694
695:1l3p0lz,1n6d0mv,d17ju8rpzbz9pmht391lp81,ig3mn7ddqaonq9jr2re128hmxfak01z
696:1rdd,2uarfmlgg2p,9o20s675r359k9d 697:cwp 698:265ubt
699:hvp4t967,8oai2mzcqot4nfov,1csokv1s4e0vygvxa2p2t0p 700:jh,51ses648hbp05ot2nbdazh
701:h2gh,1ry1t,h5jvb,dpb3qphb,3jejukg2p,5mgjnmc2v,ef7bem5ld 702:j7pc6at466pbw3i1
703:9nf57qnv54v,9txp4oomqcm7,2inhelavzd7jt,9oqlvjhe5ye140nasnwf8bd,2njlwhblzr4zljv1klyvs374h
704:135,qz9d,2la2p318i2mqkh 705:ppt0pmlfpwlbxu7 706:63kk4zyd1ff5kruqv1uccxrv
707:23g9av,1n5tylcn,2g0v48yjwr3v1mgurd,7h6apjdvk3ecjqzvohzgav,128cp41l0o8zpvc3b6z58bqqciqyhsn
708:jp,9ad,o1d,37oyp,1kfoc1,5p9y5w61jk1 709:3l494p,akmpew7yn04h 710:48v0v9n3wyb
711:4e1,eu2928jxj,2bsq77r2ma072dz3939j,ef1iq2sesj9aguhw24nhydjgwz6801 712
713:1gtd,1il27es0s4nia4zt,8k8hz2h97ob9reyqcz8jpzha0ncskx2racwv 714:96k1
715:1w9olbtsgw67,4jsw0xj83bdb 716:ixwyt,liqj2d,2ftg31ovm7h1i5,1gd070pmm9016m3z1
717:uzd,7e50v,qtp3wpd,jhyy7o907,2fpcnbzhyxbkk9fkg3ix9q3v04ki3t9zpiv
718:1mhiexn,axp7i5z4wj,14ze7mrzp47kf7 719:13z,gju7,bn7eutstxtqh20i8g08vz6el8pvy3ug3t 720:4zds1
721:2vvrg7lzjch 722:6k8u6ipovuem9a2m9n3mnavpwgvv 723:147,4gbq7,ctpnsxan6y5pffzbj
724:79h,a6qupkv31,1rf9czjun1,11pt90g18ht,k1w1aails5qrh
725:7f0fnb,nt464dli84fqytnhvav,d9wsjaqrfcd34vt2bfm9b,35naofo6ukqv1x6chedb0bklg8kv
726:1oj,6woqwoj5v 727:5oqurmk49slud27aww1eqoulac5s5jz8h2e42nrv9hast4al1xr152yebv3wokv
728:5uiwqud4ep 729:1pvj,23dj,84i1,muead1h0x5qap847z0c3hqwki01 730:9mflln,11a7bqo7qi8fnvkpavotbn
731:ebnyp0rj3vyn5,4kegrw6ie312f4vzcfhhafzjm19ayxb 732:30vtd,1hptkq7p1,4jt4644bp,58bfzdcq1hd
733:8v4aruun,tx6bsgt3kyi1w91x7pvbyp,md4z0bcc7afgal8toq9gwo8p
734:1p7,faj,1fuh5pvx7t,4eb62bwpipanv,yfgdwdo7nl2b8pf18xtab
735:vrd,2h881,997a9q1,tv5rh2yv,7kaf75cm7hj 736:r2u9g55tt,2rwtom0rev3nyawut8b2dd
737:3ev,5kx0lft,136idpl3mphq7,2wyiif7dx5554hj,35cj1pigfxgc8d1nfr71ywjj 738:e8j,3qyj,9bqcuweaj
739:u273h98jhwq6skp,3lel9kcaks2llfn6w3qqn,30wr8pwt5x3cfy5sb4m9kbcufu6wpdrbeuox7srzj0726s7mecvmv
740:heukp,9duvlh,n181kd,1cvnemrbx11,9k9rpode0csp 741:1dmiwv,9axuinnb6ondobfw1d
742:50p7zgc1lx7,1bd90z55di15gpsvn,bcmx2nymrlklqeofv
743:15b,k5xf41,6uhoaf5,jbzjj7dvh6s79o1,gh983nrt4195t50mu7,2tu22ulxbkmfyo42h8zqk0tsfrfticqh
744:15d,myp,64plfuhqdup 745 746:1amj,e7meggv3dnkej96rgbpbnu694obuqh5 747:2gvqjsq5fptj
748:41h,949fb5,c6euok5,n7zjnfk1,9m5fnfve8k5,nmco735eu7i3cd
749:ztz,1jet65mv,1c00ozakdi9sav,2036uis3fleb12couhbjcn,1tey2iiyo36u0iizkt7pw5n435ic8f1k35
750:1qj,3917fgb54wbo72j
751:zdxue36dl5p47129zhtxane23aphg43ha61g3me1lj,s1fhnv28gx43ap7mozyub52oraxbh8b5ibeuk0gravd
752:1yx35,2al6p,2usjzq9rk455gh,qoopgdp36qit6w1,c3fpks66show0lz5 753:3hj,9ap,2t4brizd,1s35bonqq1
754:80dgp 755:15z,6xacq6n,2tlk0u7w87 756:l1,188vd8n2z3f97od6mbr1
757:5udi7,9acxxj,8rb3umroicr2ol23f2f2eophfvnkl6x2r80bbi7fnd0bj8403ch
758:5bkr565ld,1yl1tbfo5uzzqk4xxst5 759:z0bd,rehpd 760:5ibxpmn5smry34f0a080z05d
761:3iv,4p5,1j9ctxhxwnsuejwbunxjjb,xm2gyri79wu4ncq4bc7co9u1emnpw1sovfiuniu8yvi7
762:2cp,agp1ft44okj 763:917x5damz4e4t0rrcdlnfah2jg6mlqgqcbr8bopt2i1
764:2y5,f0dpd,2qrpbkd,vrmccij05,29n67yyjj07hejod5is4pau1kt
765:czj,27881,krwr9cmmvj,ukkt74hmvxnxo9m87quh82vjs1 766:6444gfx8p2t3ssh5,pdebhjqey38wk2kb
767:tlb,2xcm7diojj,1t5imxjau3t,113t8szpxzg3y3z,21c7eu2j1sc5vcbd85zt,157x4ks6a4nlycj189ujac6h
768:xw9qazqo9c7l79b9ts1 769:qbpwwh,rp650epc28lnysb5 770:3myy2b,bqzyfk0bt1gwg7005apn 771:16v
772:lh,2dt,36yt,31f45s4gt55rp,3q2l5l695oqs9t,10q2uokvbxtedc285ul1
773:434hd,5msk1,2f75ei9wswvbz1q7clmfvd,2p0i397tufu1oez2u4t1zpkp85quh,1czi7bjm80wtm0lkxil3drfow4if846lmv
774:akmikdfid5e6ldca4ij 775:1togv,zv98zd,e7l540cn 776:f6pf5
777:3lj,3tw61,rukc98t1yydv8p,9dt5279icfpr2fi4jev 778:dpljmxtt,dhek2slc37,qzzos3j0l7
779:17b,1vcrb,cxo4n,1bs0u7hz,190p0gjol8zd,jncn13owwh9htzyisnt,52ekix17jzxf9zlvmidcidc4rzzpvsi9si9v5
780:1t1,a1pp,bypzsd,2fvqwkd12op
781:2b3e8fw6h,dz7f1kd5t4cmv,gogvn5iqyydnz,18g2u4f2si3db44xwab13fgdjj7epfrvod4prqxwbflht
782:1t7,xu97,381frt,27pm9meppcub,656fwdpdwiwvd
783:17j,193xt7jlwftdm9ab6l55c1,1ny4ksa404bmzd8g7368v9xl61 784:2f5,12pt,26n5,5jmp
785:2h72io1,h1yu5xk6ihzwhzlhd,5u5xxs3394e10olekfiv,4whtt20yh7ukcvk25fmrp0f583ie05g3o7g7
786:lv,f1faxgidrzi8kfzp0tx3d7 787:2pzjotv396v,qeangfx35sp,yh4qtwvae832h0d8u64wfgxj8rr5x07vlj2yzsxz
788:3nd,144p,hunsn1,1y89rztd,2yz5s9wt4zya3xuns5mag3t
789:1zl1xpw2v,18p1intvatsnfsqv,2nd0b3ehs269j4up,3dtjmc7iakb3z7i7,16daek1ydrmxc5zkyrg7r4v
790:49n,ucch 791:17z,3mzsepz,8hs3ua7kuvgcfj1u19y9o7gm83ozxuykxlvq1h5t28rjt 792:3z75bbo1
793:3o7,oh5,1upjcsrz,7efu9zfd,13t6ifsx9u2hb6vu4vqwumq8uhpcl68racsz5ak6w6baw2bcv
794:aez,6w4j,a7ld,ad8qh 795 796:m5,r4wpxaxq1,1jntqpofd1mgszwvpvipl2kcs9no6t
797:x6ty4h,p2jkpqp,m3wevotti5lhb,2lxpw4y4aje9x849bb,17oqyh5rr83vxvrk1rj4kxb,zadtfwcuuti4grfe8e305fbe9tdjmixvhq1
798:1d9d,13mu176aj1y5maimaxd 799:657sngk3r2zwu1chmbxxjt,julyapmk43tgtrumadye0ysum6d7f65bz9t5
800:pts42upq1s5d,lxuyh5lrq8dfbl1d
801:1zp01,7shv7nj,hmsa1pa1q1,mlafur6o0cec91j,4u2ruttk6cbmdqujgouga1
802:8oc8681,b3e6n47hv5ohyjjm9d,uo4bz5nwn41qtyuvq7t2ppb4xn
803:18n,1annvt,mw0bnd,jklcbbhd,7fta0o5codz9ippm7n7d 804:2hd,82d,2ud1,44w1,3jowrd,x08g6dp,28gdheep
805:6ci23jb,7jnsbwm6biwm0i36a64ue2vls3ym0hb 806:4z5,eaz,9jdysb,1igifs416p 807:1neav,8b6dm1
808:eeiapfpzrt7rspksch 809:u3589s7c45dbzg0bb6hbzkjjxuqpc7sc7fptgnt
810:501,7i1,18mtmj,14bg8mj,5pwp53mj,3o7ky234j
811:6zk7,iqp5hakhitmxfb6tyzelxks96qx0d44u8lra3nik0p,rb09j28d29innwrmgyzah6w6ibvy4fcw5iqgbripiqtzwfet5dlrz
812:t,3h73bgilh,ymnqnafgx1qogk1q8ma22n7h 813:itj,1c75j,lzo61,1y9hqa5j,81576lb2w6cd9up
814:bxn,116iuyh,6xerc66ozk1,2h53rn5fbn28mcare2cq1z7
815:1p7ial4ea94lyhxw4d0axf5c8t2ur6kfq2iv5,r8vvi5veisy4ckmnf1aw45e9rkrgtza0ud5ekbolgxj 816
817:st6tfqcmh,6wsxusv2335ht6nd,t2z6rnd8m01azv21jkzcpap,4hvv5lm3es5a3lgsj1p7v456ggdt7mhb
818:h4d5vdqkvcwsk4ngx4z,hxt96rmhrp9out3z7snz0vckln9v 819:qec33krj5j,rkycyon1oc0lp6bnj
820:15,mt,4gotfd,lp5236e6t,mn293xte0id,5rfiaizrhpep
821:6xmh9z,12xo4pj955,2699llfh010h,53ughwgabfcw7dn2asij04lwgrf5hjc9c112gx07
822:4k977,xd03hv,18rq3vd
823:8kbckikk0d56xb,44qcthnjddvdf7vi1pip,5zsr5fu8jcynt7mmwphsvc3a97af63poi2arvzxjunmk0mfffbdmq15yd70s7
824:9qyp,eb01,nwldt,ijmi5s5oh,1eifvjrypt 825:6x6a431ni7,2hr9xjukzs1,3x6s42jz18j01vdttlbik1t4sdlj
826:mz,1ap4uo03rpbn
827:1f1t,r2rrrd,4glkomhw0d1gehjtv0pz,5atb7h75q3sf2wp2dj183t,ki33ng8t5hok51jow96rt3jnjd6652rn8eglcy4tbe60cirofyv
828:n1,2k1,e21,6tz1,iap1,3w8i1,cazaqf1,5cxx3nediroq1 829:1kah,8owzndz9n1u7acxgglt 830:2hnt,280lbt
831:1a7,1qe2o7j,6eyia43j,8fbw1sfd,8o9yjs07 832:2xw1t,57l55s1
833:594yy7zy7,2ynhxndo15u6hdob30hzma1qu1,rba6o5n4r2f5julevaq15m6j5vt,fie4lgjpb2vus8pxp1lfad79cev5
834:9gf7,10bmp,mocwv06r81odfxa6dp6yp61 835:aswfb,ft3dd8uo1,2uwv00txee4ck5ltfz
836:55t,xqeird,3516eob6d,14zb9zf9uffd,nanx8go1msmd,4fzisvj8fotmgjd 837:b3llxm4zjj
838:4iz,1wxce36ess3ld5jjyj 839:kpt,1d461m1sdz,2vbzhze4tgiv,8irtmlfw7l2lk7fa9ymhj
840:2qip,o8ep,chwko1 841:14q022t6fn897rupwjk7ace19hhmlzns3z6txq6eoumo8mfd 842:38z,90rivy51xoj
843:n045vd,14xu9i1 844:1kmjmh,6ji4or5n5,2tcpg3zn58bvrvk32a11ifvmazspyc59t
845:22b1b81,2egv309qan1q05pg9g3ojhyrz 846:1f0p61,2c6jhbb2j 847:6vr8tovi2wu6qd5 848:1b5
849:eev,35zj,3hdp3q8e5d,3rfi106d34u7b3mpd 850:1ie7kb,1sefi4ryz
851:6x78ewtxi8m3odyp,1hns0odshtqo7zxrj 852:np,42lp,5prp,txhp,axqd1,im6yk11,74mvayprd
853:y5vdfj,523t704p5d,rpt3twe08n02oh,s8mibat2v01pnqivc3trmd4crzy0g30x98kekbrfhwwygikk4vd
854:qeb9c3v,2s9dyj5f0ltjamr7l52spv 855:45msdqgcu92btj,71x26u32iml6hup2v0xz8nxtj
856:2i8b5,7qwtt,qazpsxydzzfrseawqzng66cj45v01
857:5ah,23jd8vbuff1c8znleiusmgym1u654vug0454yfb,1bb9tu3nblunc4ijol4al13z4p8un2vklginkiitx5xoums5b
858:nv,mglzwkarozbb0ptm0d8p
859:4anld,7hqoj3c814hr6qrejjda4ucbdtwrri0p,bt32d4r7s5j2lr5d4cr2vearxf9gu7aafty4k7p5
860:2rjd,7y05,15ubt,232ec71,2k7g618al5,dsqh4o73kt 861:3zj,5k0t2vrxo9mzyk7yczk05g7a9a4pd
862:n2bvid5v,d9xh1x3p7
863:4x0m7,2sugk1,28ot8qdj,y21zhtdepivizcdg93j47w64q8dmivbrk0u27s9cjt7i5ay1st6ecn59domvxd
864:o3y9939c1 865:8pmhw7 866:1ot21 867:34ve7 868:o41,3ihezvq91yt40lht,hi9lqkmi64fce6llh
869:5za6nz,130250648eed6kup 870:47bkj,dz69d,emssj
871:c3j,1l2mg7,1lhfeq8j7qsj74r5d,19pmpszdi7no7z98ojqcgnc7,64b9po17r0vx8pbxb7ikqu5k1
872:ctkh,3gl3d0lefs5tvahahs1,xadkv6194ymlhk9so3esjdt 873:2ue1,5mj61,3nsukfj
874:62j,52ri95pyuy5t,1uoaawifsnpwtt,54sclslj71u1cyqrncaz 875:495fvf4weqprgn
876:od,lq1p,4ql7pcw1,8zqmmok1,n6twmkfi50hgc61
877:r2h,usfj,4yd0xsc18i04lxcz9e6h,3arb70ue3xcc2zw2x171pxhrpbpq6v,8gh8z2oykz4rpqagklzosvvyesm9yhhs42cpcnrik0igin
878:2860p,2kte7r5,102pf2bd,84bgxlwacidq1agju9ses95pcj
879:1cv,66gp,2d2o67,1ubhvav,5v1jvs1,1abeuxtahqp,btc5skfhmt787zs7j
880:10o1,1h24xt,4e7wvontu07v2usxmy32s3zoksh 881:ke7 882:oj,2q1,h0j,6o8j,6yti43e7kwk2nh8yu1
883:6tb,1d21,p377cmmckkkv95x0e8n 884:k0pfct,t8hxmckh,1eokhze13c8qh,1sk906tjgarb4q3kpo6m0pbp
885:g5ssd1hq1yrs3j 886:11ln,83c41n,k1zuoel75v,45stj08gvnu4qcn6qb8wlbfsohxuxp5
887:9mnlj,mr1m8cvt6qkw62p,8bbdhgx7azwcnd9hch,51auj79lur6p3mee8q8awb5ds7cg7gr98mhsmydbry07107
888:1z9d,2pap,bf41,ib5d,i0cok4eao3sdd 889:3j 890:5ht,1oktkkmz,6nhr4c0wzjr72lt
891:1dj,17dtphn0tn6u2e97fdj
892:8y5,3vyu5,1l0nld,e86acnsxe7t,1giif7vl06kgh,89aed6ua60wthax7l8f23td1
893:2dkl4u2xj,oclnawglu9oe7tvufc4txmdpxwvw570nj 894:91lona1
895:gkp,1gjz16e1vyyvd,cuwc1sgv4gtlsk1,a2xafcq1pzyfal94d48udvjuzu7iv,qrz38v7hzehh1qxrzjnznhxef93c1o8zb
896:vx1d 897 898:46cz,2kv8z,t72nefj01edxf61
899:9v5t,u88ndh4verb,l4t0a0scsfhythdngm0uiv0ohdk2p,4edlgqp3xw6o2wh0m3hd7zt3tjxdjjpuwawelvfsm3ptsjvtfk1e558wjmp
900:ewt1,30v3bq5fb1,42g6lu7vn1,1pqixlbh1c1 901:1googo0n,tidv6trztnptrb 902:g0b,cxwlv,ro5ymwih
903:b15j 904:6z5,at7igf4n5 905:2lkn,j8pl0n,11ab66f366r08mazhyzvjlz4q4ryzxj
906:p7,15q92j,1721sqkgyxqf7,7mtmsd5jswq98j 907:p2sv,1hux7i1,102ovpys2igv
908:47d,1dhtpt,bhhtjt,2lmpfn5,fxossl1wupk2ibnynp,5e5m5uftvb5vb2zoyspggxblt 909
910:2t41,jlxcpv,e0jbhx7z5,1ostl1vtuh 911:1en,fk1hz,f3vv5irywmqwcnfi07ypt
912:b37k0g95lmld,1g6wrrjefbb6c741
913:cqa8hderb,1qw6035d7ucpt0dom2h5ilmmvj7qrtclzsx725jmae0k2a3l9l8l14xa2kdzht
914:3wvpdjvs6fjkcybn0akxnr5xn44htu21 915:7q67,760jgeogyna63an839jhj,gnibcqs7va85vyb0vmonev
916:24d,3ady1,9ysj3p,f6zjo5h,130wag55,279i3ioh1,7710vegrikzlzvp,3f32eqxh9yytdwrnt1
917:48v,2xbo9a9t,9baci448muu1hy1,q95lgfhy9cl4h75,1jlkdsmsx6xp94ay5hxb,3wc6q4xtx82b4lgkkjtv8w6j8h,3r4dcy4tlvabbdqcvndjj60efdekuov
918:2u1,23sj,92y5sj3ddo1,4ck4jl5kfiyj
919:96e31rxe875,4s3wlvutwlix7g4uwqhbgj7d4ikfa0g8d0k3qezdswuvjlo7fhtnbs2e0f930ppqz7topx2lto3cal8ch
920:j1xb6miqha6ta9bvcaeht 921:1f1dpj,c7sqby8u1j,ywysxd3kghw0gb0p
922:24u1,2ddd,1oy9e08qb,12lp8szk2p,1mpt6cce0ysmst8sxb8wn45n
923:1fb,2kxl1yp,37dsnvgekgrnwmo6fdytda04bafnxs9cz5 924:l2wxnd5vpbm2kxe2okjo3td
925:g8qvz,8eta4wigqmfzb5kf3m1 926:n7eg83dkld,cifg1vk9urrvfx7,5342403mufdkhiydti5lnfn
927:zrj,17lbj,a7mosjj,3zpu883j,5g5l4egy25mefmvx21,1lrhby6296zchvt0x61
928:cdhwxt,11578sh,2cymj71uyp,202039ntah6b1cts1,cjcb9xet9md4tduxai79oh 930:k3d,6rzd,617lu1
931:bht,1fq1,108b04t43v7tz 932:nqd,1umbh,3ach4kaalisyp,44j3kjeoxnj3mzp,5568r6jujvk5fj61
933:ssp,61544i1,e4zsm3uz4uztiweb78xld,2bm37revgilbo8of6jgoisehb0cxoxej9b612apgf5j
934:k2czd,mh1idl5,2lp9ulcj7nt,10epssor34lv,3fnk7bpvw10d6cdv,21jza4m743zro5kubewnn
935:1fz,1panw0p,15qcq90bhvvuce4niwcqgnrf6izgmr27t7jskft 936:1g1,2a6pbarg1,4qh6zr9uwe01
937:lov,140gxlb,39swjr9ts11m6cstqqysuctrg4mjehcq26xen,c6jb3gxf9z36oqbvw0gtbl0tnna1dsrqtdw0l5
938:57l4oort,24goh8ijezqt7d,7dzg7rbf9ikzac5cuvv
939:1g7,gggrdd,1vxc090v,bgem72xck47dr2kl3c2kv9n30h1zk6c7
940:q5,esiu15,1431yv3t,16uloetlp,dmckrazit,vvphwa81nd,5hm1il89zzp5
941:5t5,z0tkuyf3g4db2f6w83qnb4wul33t2uhbp3cvri55k8kp
942:67vd,6lgmyi07qf90p,ouxcu33jvvmm1,xpypxm2e24s84c1
943:79z,uk7,cx2m7,111dbj,11u0gc1r7khb,15zbwdp5cc5v2fych,5l6zi98g504qvemk1en 944:44kd8cvyujmbdz5
945:76dmrnxt5dsa05aj0q555o1 946:qb,4tyvd,16duw4z8bgh,68v1qacs5w3gkl9dxvsb
948:391d,3ziprhp38grrp,56y24o9k7lh7etmkc1
949:hkp,1an4yh,47p6ga3gkv,44z3iv7mjo84wp,1pic1t797i8n5nqh,p151al13hlqzy0onzd1ox2s7wwvo9d,1ehewzgy7wwkyvt7unzrpljpzmyfgb0o9efg6zcajgjb
950:az7sgckkapfrmief75,1qw2cmtdyyqvzpqkkcpxn
951:i29wf9jcbl0t7wx66al07,1bdtwh5zpenoi8hdkp2g2qb1uh07,xq44uz20feja2yhujc5bfy1yahnqv
952:1kk24h,k5umo741,voo7l7cyysh,564yo6ptkwurvp2o0upoep
953:7cq1,767m1p8p,6leikcevt4drqqv,1pogqg7n24ip6k19485zrb,1izli9rmi18cbj03ph8sf3mfwahz8wh30d7aprt
954 955:d9j,1ic0ih,r7m3nj,1chipqu9eufk9pdthb 956:zrjh3st,ggk6ph7k7kx6z4gak5d6h7ohd00x0s4b2zpusup
957:1jbn2nppaede36bsdldz1d6n1mdj,uim8xsc7navi3jny27sv4gfz0ojvjf3xgp
958:2yh,tkh,p9wxd1uq0cu4zn3dvd,2fmya7fvg0f4fov0dii7ngneb
959:hrd,bdxz,7prxz,3joarfdyqgv,1vems7r7icq9rh1bdx86tkd45fx4drxlsxkrazkj7rmux8hbtd2a55z
960:kqp,2w2o1,a3i681,1r7pr2td 961:z9hops60z0lz6xcsp,1qzr57xt1zce9t50eq0sd72mwfgtfv1jdydi2hbd
962:ojt73v,564lfuahkk2b6sc50z4ix2i1t
963:8q9rj,2jr1zw3ef2mt6x0mpkbigi2k03q8anxwmaammr9fvsikoe4edc14p9hnm21
964:1klcd,9a8w5,qzcojjofp,5z968xcv1mgkzl0bcgcbsbrfy1lbt 965:1atrt,3e0rdj,uqiee522p,7b6k0c7va7yccwp
966:ntcmbgt2dcb1t27wsrv 967:hwp,brt5,axg07jxascoh,1xw4vpiy8igo7gfbw8ysucc45pejb
968:4hc1,jrb6p,kozfc1,lxz3hvsr4mku75cc4jz1rdqhf9dex6kh
969:5dxsuc1,6wbiqc5j,cq7ared9tyu99jj,j8ytyfyqglcqwfsu4zo6uli61 970:8a0e9wabp1uwmi09oz68fzice7k99n
971:ahlhrnodo1dgdr7461pjle4tvh8nptlagh 972:291,3r1,16jlfv591,99frvfxr1,1j2juck26yyfhaljq91
973:annz5u3hdyorjitd,7k6fco9flp1knz0ao7,irjp3ozlt7q6g1ifx8d2v4tgvggvf43b3x0u17b
974:m0cyu5cqkdczerlmv9t 975:1i7,2f0pobpsk7j,49c0rtco1pf1mkp,5t1tnqakpa3r1rmcqp
976:l6z4win6uimv2esviwxf6i5bkjq39dt
977:ilfd,12v5t,fq2nlldxt6t5,3q9wq10y4tr1gwg0n2b95,4su4la96r9ey89nw75gza6qmqow4us8u9hx7w7jz
978:1ovg1 979:2h,88481,1nw8ujmq3buxb 980:3f14b11,30j4j8ho75,diew5q9zn1,5wwapnyk6kc7qt
981:65npj,89g75j,4gvqhpj,kugjjonzt8hy4a1,h86gyrnwaxph57q7hjkds1,480g7ptn2s7ujj713hpj08obosy17u1
982:1xn3kopc5dcm0p69t,4epcr2xbd6w5nn4eco834rombt 983:1q54i0aizrbjy6b10qcufe2viqcv 984:11hl01
985:1iq1,4bogv,74lkwutje3jwpr2s60n,br45vx5nb8cgdi4weps3788v03u2lu9pmcbf8ovmr2vt
986:3sz,58oh,njz4g0yvfncenqg7vcsswmh 987:2mdoh86f1dd,1seacqgfuw1e1p1lup
988:28t5,b1y1,1kk85,58dv4lqal5,29916ugj88dht5ntqumnnt6bsh
989:of5,249xiyg2cfusxnhz7xc3lu7,2yg4ynsugfguac438xrnw6pz 990
992:4ld,5ef5,355ig5w50acghs1,41oj3l1jvwvl1yf41,ewya9e7rz7llkjwccgozr7hhvsn5
993:ie1,16wp,2zqr5edvfvvbhyrzg7,2hd8p1krr1f1n3etxj9j
994:1v16446p,13lygxd97ol4b,dyimt6812sp8vxhd30m572lv
995:8jzsv,j6856yn,1gkoi0wp,dcbam0v2a1x1i0vb,34rjw6352s0sgwv6847
996:1jd,2xad,3lw2lp,j66fhkp,gzhl6dvifcowd,q73e66ti5m013o5p
997:1kp7iny3p8wk4nuiofffyhum8opcvqq6qzrnz
998:3iah,houb,10f80j,45tscvrol44p0y8l81,ovhx0s8wg4m8lcxefs8702as3y4rr64pv
999:661,7tyoc1,g71ce9h2v46h2723dcc83merze2o1 1000:335,n0pd,17an5,dgwsh,iwf3az35
1001:4mv,b5bv8z3o0un5jdwguv6388wn,bhblc750ixifqu9uneq6m45t6js53k0p 1002:6j1d,3oyhuj,eheefrq1
1003:5yqy6fy8ch,9ju70jd8k2x3u1,25f3tiffxcd13ymqdyc1lcxrwes1
1004:3vh,14zsd,qjaiwct,p63o145t,dneffih11,5nu5jpbh49yx82wxh,6g9mk3kdrkb0bx783hrhd
1005:ehe58axueu8jj,mt1ov5zylfg2kodgta5mgxc2q8p 1006:oywu5uvbhj6ws89su3csa9jxstoftbm1rbv 1008:qg1
1010:68h,4s8b,2g61yyp4j,gg0ygmnln,13p0kvk9n0j5,7sjfuw79lawb,49kkk8ag1yjrpd 1011:nb2qv,1vhbx6a7i5d
1012:jit,2cc1,cifigh,16hydwp,4f5ss6h,1zsv4in1,1wv6ijp7wj1,rmr7kly1awh
1013:4ov,pc8kaxiah,aqiqs2v5exc6wo1wjqc4occiq616vnqnnph20h 1014:3k040007d,11qc6idtw7y9v 1015:zmsetd
1016:1umw1,844podt,1m6pplasaennxatt,bgo52passyy29srkn5,7n4ul6tmz78ygsjfikh
1017:16dj,1hbhrjzf07g5brqsvidljo0x19vn63j 1018:sb,2fm3dyyq9ud9rrup90ottt
1020:13cp,99qwp,1csa5t1,7t1uc0ed,5h7xu0ajp
1021:vih,d5sxkh,ic5c6915t,126hq3i05snofaodblzncgvtwd2bosjb
1022:1weqj,67o6z,9e9s0oqryq941,1ad1dz3evv5ha7bfqu2x2yz 1023:11fdszff7d,5b4tqjlc3l77qh6xsyy17rj
1024:1fz0h,48jqrj5uouiry8hgsvnr05tkjinkclj5
1025:4qv,1cadz,19054lb,7spm85y05wiy8p,17jshsrmyftnvjg1w3t,tzzq1bz8cpu8sdfo4d5bo27,rnkv4p75gfhn8ldsbqjhtdga3j9nsk04e2j9sm2hdz
1026:33mj,vei1
1027:4gfl6jrpy7,27fj8huzxzsxi7mcp,8hj782z5r6t9wdhcv,nypr6czrrysz8rnl4g0dlzvfkacfzqw3f4lpi2qkbltfce4ta069k01tapu3f0mn
1028:h084p,5ygafh,ak6wcwp,wneftid0b3kr0zbbbjf44jrbiqz3rnqyvn2bdp5
1029:7,2g0b9qziv,kmj72nltgs5j,j6zjug1cq262g7,4bw5rsy1doerrdz7n43p0jzhixwx21
1030:2rz45hsh3894vt3xk6vyrjt,335hacvm1mpkqqi25jc9dwb7
1031:1lb,77abzt,64ssmfm3z3cnb4bcd3zxxc4x4ilf7t201yo5196w8heck61z
1032:7181,7p41,b38der2hmevep,jlk97n51mzmgkzwwzp5d
1033:47fz,lz6fb,31zz19z7p04awaql6epcedw1zp5,3cmsdikjnxuy9mttsizqab2hxziv39d
1034:4pxv,113pyd0h,4tpymn780zgb,42dysttta6svzw03uup,3rmfwbrx731gx2pf33rd
1035:vgbot7jrfavdveaehqc92xvj,633c8gaepf23d6f2xqtjpbfmu2kmm3mev5oc1
1036:4sp,fgnzezffxqit,2c448zrnyz1ht0ouzzuagyk4ll2epkh 1038:93afwjcw1ykfr7hw6xh5zj7ls1
1039:30wav,2dhpxix0c1ulkh43ya8t5kssdu2j9juyoj9aphscney69bq87wtd
1040:1lt,94lc6yp,x98olfcnk1,18fvkkjdrmkljz5 1041:417is2tgdp10gtd
1042:aqqb,5npbwrw1,33ogdxaf4cg2dshl5e1bn8zb6vn
1043:1lz,259d,1xsjb,3di5z2n,9izdhscj2qrm9o8kuharvgne0r33erd3uf18gtpwfekz0euwul3lfdbdjp6s0fkp
1044:5n1,1t7yc27bkfiga2traq2dat8cfx0ka01
1045:4u7,4eddkdfe4um1jbr83pac0t9auhpmv5,vkfpk0h0ro5c2aowj8u3uus9qpmjhi5c24p
1046:ltwuj,1djf3d,24wonv,5degsxn,qo2zktd,h6djmqd3kyb 1047:8aqfo0p
1048:cine5wtwr5,5xmqr7pqvmz0egh,3y3uan3wwm60cg2dd7898gnb5 1049:pwh,9uiv,81oblyaptwqp
1050:1wphv,35tpj0o1,1z4js0opo3d,zct83h0zuz7
1052:2kjd,fo5h,19xcyqct,btbiiinzm25,a2oxhq445b9toy84d,6v0got0vvd0n9rbrgbsxu7op
1053:qbidj,3yfg7alrs0fofdj 1054:2fv,395,4e534hutov7v
1055:1mn,802xr50wksv,gsk09jdc2hqavzcyg4zwuacqrerk8v,2vzdifmgtl3u4e5b5l8w5hcu8in403sigt3wp
1056:qzotc1,1vj25ehkld,2jybhq4vusefw7612e3bb41 1057:2fyobah,1i47umj5,12ygry5ndlm3q2h
1058:dvn,2udf5wb,32630jfqp
1059:8nxoj1d,1s7jnlcurlowjbvmd01i8jdby9ns5rknsv,zeoj5rryzqpmtqmt5e3w48nxhfzk4a9tudlgkkii1
1060:th,2gd,142t,ec5wd,b2b7fdse5,1i27dgmpbcsk5dd3053j4fiw1 1062:5ww8c8y35hmgm5gcj 1063:okl0w7
1064:llci975d,tcjtqhvocj2pt 1065:hhqxa9vth4u0zbhyx2yctk56y1,3jxbqg7pgfdc8d925tzfs0ho1sxi3knj
1066:7lwj,13lnc5m2mz 1068:1nd,fcukup,1k90wtp,55kyptd,kuxhl4vfibqv2mr9vhx391
1070:4eip,1nj53g2icvblv4j,etsp59u3lo1v1jq2o2lbrw0lhw1
1071:89j,e8r521,oahxfnj,15t22iy1,kiwrbct9zxhr5v7oy1,1y98gr5rtmk5q4ka2iz9benm4xvj
1072:3b5,2xf25qti52giygrrkyujns3e35czilcp87z8h
1073:773hpmam9nwbssh,2zx1ggton60spslxe4ysg55zm4lm9cf8ic6t79sdzv5
1074:arv,we64p,ghep4soorsk2vo0kgnv 1075:261jtmh
1076:1nt,2hp,45h,6n5,2jlqp,kudgtxl5,hq4jcubjjuodhap1,najw6ovitce5avym1,bvthk485766f1ji3uxp
1077:5b4v,6bk2y0v 1078:7f2nv,6ka9panav84kz
1079:5bl43jjj,8e3tamemrye7,9drrad2d0lg7,8f14uqm9s7prr8ks3v5jt,1wp2wm8d5rjyk89sbzd9w7yuj5vcvpq65r8h
1080:1o1,go1,2kkrlk01,b009lxkq01
1082:1ush,z8uln,6k49sz,6jmptg1d,2yqk47e1gj,dpe452cau92iltt,1464mmzq0v7pjz400z43oknh3d
1083:6hbbxu1,414o99kllgziwyrxyoblitc0piv0a7,1ph6kj31muj608pxquyzt7r943ghcga4orj
1084:23a1,68ibp,60gm6oxbprzbqq6uu7rio01,4avny9bxa55jwc06twqa9chgct
1085:4nft,buyv,1ccpo3zt,42o47k55 1086:2ij
1087:6dta1,rdd2p6pz,9aojdlxh5dz,fzvggc19b175,is7i6i6qf5lv7ytncuknaqdo7,ms4nepe8xi9hfp8qvjwnm10ft0ev,jbs2gahe0jwqb3ggvtle0904nm9xxqjwct8rp3d
1088:br5,32td,5njk44ch 1089:1t2hkk3j,7gv6ojo327j,yeqpf4ye10qgicfe7ns8ljamshw02q7g3t4s5cllj
1090:ub,3wcv6av2fcr2gpwz
1091:1vch,94mt87,7sia82z7ah,5mofv2citsq87ay7key58x5,d5y271wn0tb55k224q6n4hem17hqv
1092:asfp,15r6p,5ywr2jwp,yn3i9v9xs8puiz3hd 1094:jkoc3j2p,146u6e896lugdfxcsqp
1095:bmb2e1,c40q5t2e2kyrsjmlnuu98zxtmfxj 1096:mrbld,irfju70loq2zv7razifokz4ln5
1097:l0q7,2s0sv,84ke0naev,7ug3qvp79epjhigp,3hxdg73gvk57fb2ua35,fcvrubk70zprdr0jzk8o7
1098:zhtu4j,d7vebzt81,1mtud3sa01 1099:56x3wjt,252h5pe3zxsxra65mcu0n
1100:9c5,r5t,8wxurvp5,54h2vlnt031,10npb7ep4e4gfhz5,8md0bm901ncsxced
1101:1p61,1inlakjryhrpy7,2dnraiyynsz4bkcirpg7 1102:6iop,6mbegj 1103:1pb,inwgri6tkvnxbt47
1104:4f8jc1
1105:4hy8n,vobxpfzlw9z,2g69efxlgxchgjqpah2m62ge3t1o2s6nb,20ng1mujb128w3e0989rtyg027wg5cs2diupgreppx04fb3q6p
1106 1107:18zsjc3y8pps4pj,2509dr2kul8jcp01
1108:ut,4zjd,1mcjah,i342vt,1jf8uggrp,2s2mz6mm438h,7i7287nv0lh1,gi2u82tv1m9h02gr2o3p
1110:7sqt1e1,84na4jjr7,87nioxtry2hh7
1112:55d,7jf2fu5xjhitoiovvdd,cg4qg7nsh1wiyhib3o2ugnaliaixq1e1dkk1gs1
1113:c0v,13i7,4wrv6x81oj63ipf5sydnjj 1114:3ft,2o9t 1115:2ntzbdpi98268m4g3evspsdjcda0wcpqo8vb
1116:v1,30i1,9wf1xqk1,13uvngwgufh5e7r45ocqdd8q15h1
1118:462haxwh,4g77zfm9t,rnnvozaqjip,2o5zn540cmspgeh,48i9zil7bjx1n2ob7,283i6kkzr3p4j4c3o1
1119:1q7,fjj,2k0vap,i78so1 1120:a0lz5,1fofb5,b1r7wr6egap,6n8g591xqmtp6kh 1121:6x5
1122:v7,6qep,1yg8gddd,5jcmc90ezk8gz4uy8c5v
1124:2lp,2a13p,1iin0t,4d869qrbqanzlpi6nm8r1,zfmcgfwjvhr77r2upoekveaowup
1125:4kxj,ogl8rf4us7uom41,afxs7dzojx2w1fuizj79193hgvolvxdznby8v041
1126:3ysxzvelpbv5,c74joxukfnqia41 1127:p3y9rwnrrbft5yi9wssr5nnrb2cjj8k668gpjfzuhejixlq3769tmtrjpo1
1128:1ziv79ur81,fe1ra93uislw62jv41,3qmoionxfow34nf98dd 1130:etn
1131:1gc9p04r2tvbanaii4k29tf9oculcv 1132:2tz1bl8dgu72y7ynjqn3ld3s8cuiyrem2pzopg7mbc06oyy9ml4o631
1133:ad3ossaan,83uwlwth1jdt0bb,3yi77rtwwz4yvu86x6mb95qn,4695uhi5h33mhbtzhpuckt9nsuqrptq3qv
1134:76kwcnmj,1ojnxhpmj
1136:6jqoayp,shoy3tfj5,1oq7zz5b0jkkgh6td,4v3qaew9uq7w9og9bwyxbt44stp0der39d
1137:ozls4dqpj6y7,i9ps84vkga8jjz88mh0sbnza4gx6p,aehqhxo654dmam9u1qynufikowzgzf0fd
1138:7wj,3p1301,k9i84wvigp,gsl9lnk2gaty2bhm68s1ld3uik32dmh
1139:2z7z,1jwq9iy7adiu9wg8ey4sgtqbjhry0xv422c0ue97sb95
1140:3zdp,5avp,1u37ao1,ecqjm01dbd,3tnd5vdyyroq9kp
1141:4zcf7j,7ovvwvd,54y81ldq1,66lyudfald,rq608z09gmddt,3yn06yj413rjx7l5,7xi8lpw1rwph3lm4g1ue1
1142:71t,xmopqt5,3f0uffrnd,6sipgn3ho0qva1gruqmft 1143:8kvzvj,9q7wsromu8dlehuk6i1
1144:2eexpt,2d45icvmz7ip,2l6y6t50albwb5hfc4yevbg1
1145:2y0o1,bifp6htf74pu0z2z2trogmh,dw7s2g6xd3jyh4dh51n4mtl32g67
1146:3vjqlk1,dkh5pfip,2ytal3f5d3td,2uxbetxrhmz9s2yudqj
1148:1rt,7z1,ceh,1czritvp5,62zihrio1,5gtzznv8ny3wxoto0akj5j2mqlz5
1149:k588vfqiq627,yscjo107bviho9qnolk7,h4bofkrzmnrawal6ax2jea5e52hpi4h462hn3r7yv
1150:guz,4gy64h,px3cw1,1214lnt,8ezave12fjv4hr89g0nk6eqmhdwwc4pt 1152:a5ds1,80rlzb41
1154:1lvn,1a8we77,44n5v4didg7fn 1155:1s7,2vdgpzj,6b1kehcp
1156:k2i1,4l0k1,d13rp,1g4qglqd,2zbea9flypk65tugc5,5de39x9vze5wexbmvww5h7c96zocjkut
1157:ghs5t128jj,oyrk9cycgz5wp6kh,13ysiicdldrs524z5,1xzhuk2pd3v7bg3vd,5lyge6om62nt83lw51vqt8drjali41,1n7unqu78xdd0gsvgq8ztql4itexjkl5no8z9qajzbvi2sdqlgr1mu5lwnz
1158:1agp,1zhd,m7p7,22yfd,cq8501,1u7dzrpdbqoiu1,ni0bpbxpnlmdhoobv 1160:5dd,75t,1ni1tg8041
1161:5dj,3k5jj,lg0xc5xdj,5q08gxb9c08ul828gmllq6d5t974vudmdv2n61 1162:ech,4pgj,in2vvgw3d
1163:atndhruh,1z53v02i2en20v,2oijjihmn2wkahe930uyfbj9xn5d53lfheee3w9fpe3lndz
1164:cg6d,e636rd,22jh9az4w71,ix8l7zo2l0p,gohe2bpem2g41rpd 1165:9ojfab7yimkxcbhtmioelzv96udmp
1166:dhv,79t7,1jzb5,1bsef79ezohmsedvaept
1167:5v0n8u7wg2svrc2s4kv,3rja4d3eg06q5ag0np5io3fla3ex0c0bufrlkxo9lasuavfnl66536mqlfjnsgv27
1168:6xqmuygm1fhlt,czoqjijgoubs4g1 1169:b0vt,3l1bz,4cy61,35znydjen
1170:wj,1ek1,cduukcj,48m30ubmiue1046h5cj
1172:4it,9y5,dc1kp,100gwt,5opbndh,a5pulv55,4wjg0ex3c5,3s0d19duya4rm5,rn6kzql35vr75fk2p9z6cdh8zh51
1173:732gs1,4zhhq91vzvd,32h1068e4h07,2c08csmg752al9w1,6ofob6j8q4zzp05rrwwicejk5dqmufmukrtchsv
1174:1ncxn,2roeil7uks5mj,5e9iemhuc08eesri22rem0s5b4pq7o9bulro4w41fbk9zv
1175:241ov9uz9qsen,6f2ewcmhcdfqfz,3t43650uniw0a2xw7xlomeq7a8n83z,2gzvgzzp6nu1pvpxdlmaaoq19fbj0d98du32pwro0c863gp
1176:1tc1,71hznitoddy5jychoe9zeum5h88ep 1178:21mj,zfk6p,75vc00ke8vd3nxbvhldvixi3yxv
1179:lu1,81aeidazd6ro5fpbgmwnhjriwn6ba1
1180:eimh,hofp,8tg7qp,9i4zuwplp61,5504j6z4ix8mrpp5gx1oyhh6yoo83lvh
1181:2tnn5,oqcrhje98jw7smdvj,exq7xybggfgyp1wl2uf8n,4ndgdf1kfla38j0v1bn017qpgpe7xhise0xnxo3mhrlqyfb
1182:1t90wv7sqwoq1,c1hhqlmq0fikyj,cuio3g3n0f8tedl3qjdnv
1183:lwp,cre5s9ugwjj,4p29hfum1g931ucdksqpwwv71jsae3nwsbtpcm0pe8fj6foty6m65v5t9abb64xz3b
1184:28x2logokbiidwg1rjbh0e4okbyja6w0gujot7hbvlql9lj5 1185:1gwdemg7,5ykumigbrsp
1186:wz,m4rs0g72h,ochtzz29td6oanrf6z
1187:5hu1,1vmwnj,3nrzgfi9adzc3efotfp9kh,kbj4k74qjlw6qjopy5lq41l1yvdrd,uw1yaini5h9pdu01kripdv6zictj6r8e0lc16yht
1188:1u1,hf1,1ze0uh31,1o4qdhor1,1vj853kl1,6rf69gndnddekx1
1189:yo3ciw4jflqtf4wvkq5pa1b,4i8y9dnsel1rjsbgotigekb74ho4sw7udb
1190:kjsctmh7mz,4235eddudlmjtn,kt4195a1c0zecj8p7
1191:18on1s2hymaxkdmv,1cggh00tk2s5khwq1,7umfcw23b0rougma24ovdao6k9ou3v1ys4mdblyqfx0afup4ea3ksfm7
1192 1194:1eqs14uzvwp,16vd079w1qbrr9esktd464ro5ja4ep
1195:5sdz,6b8l5,2htzzd,3tjdy3jtbt9d,11f8ai2ihofcp,1wvkcvm1bsv32e5rpvz8jfciue9t
1196:fot,ki9t,9a9tt,307cjdd,8v3d9w5,1qfaanqlg8h,179xryrfsl88a3p5twfxqc1,mpdjn7w9z0uuy7glwdwt15t
1197:15l5860td2ckpjb7ow0rifiev0kcwjwnk29e1,hw8oc3hlzs33rijvndrvd3pgm9cjz467pj42o1 1198:62hyh7
1200:3pd,16ld 1202:1yluryu0b5k2h 1204:3pt,dxp,1nsit,3jntp,30kpivp5,5hlcuzz07ab4h,23482axlilreprn1
1205:28csoqx2hmotntgh9oa47,3957e63lvevrhbmccd22bhr1d 1206:vawj,8tm5e1,qadese5vubmv2j
1208:1v5,2liqp,c314g1,9w3v4hz5 1209:pg2v,je5e7,8cp101,1c5cpohf4iv,2raattpe9o7,6fqbk7laxpfk9lyx221
1210:b,1xe2j4gctgs29zyeaarv 1211:1vb,39a92hqwf2u7
1212:xp,14nkd,6gbd1,7lcyd,2tukxiy9ff7oip,gdn19ucf7x8iwp,by6b11b7k31vceznd
1214:2gzn,2l5fhw75,3jhr5pserydgz,9iiepvdtdwq7t5,59pog7umdbmvpvnyw115
1216:b9d,edxd,63smpfript,ep53x1g2hcu11skbzw1577avgkl0q7ogniufdldt
1218:kgazxbwj,m10gsf4w9avk5oqyp,1opuobkcfenb13w0qdv
1220:5nd,wy5,4iut,310is1,4sdvk5,oqi3elk41,fyrj213j2t,3zmk9zz48aup,nl72oisq94lq3t
1221:7jd,c39j,1zyuv,6g6kp,12mdvlra2sxnj
1222:837p9gy5ah,3ka0zsp2eu3jewyhg77,h30apd51txkyc6ymjll8v4l2v0pc9l5vsp 1223:1vz,ojb,4bohxxuz0v
1224
1225:m7nj,1vhu2p,a0vyjmp,ddotfhe3d,3kxqv7o5hmn,nz0gzolwfjwm7,2vwa7uv5iu47bm09r5,1xvfecayz31r2pnhnm9425mqp
1226:ky9gapo75z5o9p01sgtiuijcfdgi8i4ykxuac35b2wlzd 1227:2ks7
1228:y5,5op,200h,5g51,lwch,3c69nd,2zbgdoq3od,4vazhk10nr1,3ksgh31mjhfrepab1w38090rmx5 1230
1232:mtd,2dk1 1233:40m1,34isw1 1234:3t5,wj54te4z,c2a2jme42pngb92y9dzsx6sxrzlzwdiqwb
1235:99v5map,out6enjaew75s4wfvx85qv 1236:yd,8x6eud,ii78q5gow46ilzp1,4in7onir9uvt4kgjxi1
1238:ok5napqvzm3oqytl357dpychvmzuobj8fo6er6j8by8qgkfeqiw3pbvtkj
1240:so84yk3r49ygrpn5,2cc3i4pzw4vjylw1gwxakz25ds24neyqwd79pd
1242:nyj,exbyj,esisuw61,1id2boxeqgj,135nofch5fplmj,5cet9aaoqk5rdp8nuc1
1244:4st,gbh,2fkawiqjuk1,eo8bmcuytr1ki1,comy9uxn54s70pnpory2ddx67y2qtiyg3ek5 1246:1a5d,75nt,6gpkkj
1248:d3vudd,2i5h3ichatd 1250:4pe41q8ghqjv,11xteqejk385qis1,21k0uaiq4pg11jj89g95mp
1252:wuh,elj5,3svth,vz66d5,3x4014i1,3byp2t3845,qyfi7dmhxab73s6d,6mr663kvw62nlkadq3nzsqjw98ji23o5v5
1254:3xyi70p6tv7olo7a1vgop,4cu8fkf590enti98kqbn3ce97
1256:5td,1ykhch,3cjmajw1,4hje9ek6r6uamzc1,phr8z93niz1apo05c93lgrvhn5,7cuehibbt4slmsbn9hu44jv52uhxt
1258:yz,1dl4g8p,efxe76j,klq4d1kh,3atgmv2hyh 1260:1y1,10oa1,74ids1,1omgk5s6k06gw996i71
1262:4y39t,15ud2t7,28qnfd5,hk0zmczy0f061,87h8rdoqs6r17kr4l73ljdo6vwvybfwsw1
1263:cxj2e2nz6p,6suxyoz2dhwlxj,fp3epnn2ylagq07
1264:3niua3hd,2191a8o625yrsjsbswh30lp38hou86qlrew1cykh481 1266:2zfkv65mhu07wnnx3v7fv3qkvnoj
1267:268gdrf5,3utexnkv
1268:5p9dsh,3qn750nnvw0k0d,o2iq0rg50iyzst,3h3n8di3hmxvkqx1,xjpd1gu2qj2yp7qaw2p,vgqhgj4t0xv1veu2y3adcdh
1270:1tnn,996h,2c93kz 1272:9td,3yil2p,21u6pcpoep,7dpjn3cziftd 1273:5w7,5u7b
1274:4tzv,1n9wtzooxrrgymecmjhrxxlmxiswp30oi72b
1275:1yv,izy39qv,s0wrnu2eb5ubwv,7oxifqpgx03sfgqw3ww3sz3v9gnind
1276:zh,3vt5,fehaw3dhcldojyd,9dvbtbjvx2i5qxoi5,ap68i8xssa5e6f4z35
1278:oqg1bua0j,vb6ycevs3mr7tdxm81 1279 1280:j9zufgccm4llhd,kxh1q6121ttp5zp6m0w1 1600
`;
