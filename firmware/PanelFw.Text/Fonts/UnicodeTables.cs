// Written by UnicodeTablesSource.cs, in the desktop tests. The data is CLDR's Latin-ASCII transform as ICU 60 has it, and
// the Unicode Character Database. Both are © Unicode, Inc., under https://www.unicode.org/license.txt.
namespace PanelFw.Raster;

/// <summary>What Unicode says of characters. It is all literals and code, which stay in flash, unlike an array.</summary>
internal static class UnicodeTables
{
    /// <summary>A character's plain twin in ASCII, a byte a letter with the first in the lowest; or 0 if it has none.</summary>
    internal static long TwinOf(int code)
    {
        // Each character is followed by its twin. The rows are short, since the device finds an index by reading up to it.
        string row = code switch
        {
            < 0x00A0 or > 0xFFFF => "",
            <= 0x00DB => "\u00A0 ©(C)«<<\u00AD-®(R)»>>¼ 1/4½ 1/2¾ 3/4ÀAÁAÂAÃAÄAÅAÆAEÇCÈEÉEÊEËEÌIÍIÎIÏIÐDÑNÒOÓOÔOÕOÖO×*ØOÙUÚUÛU",
            <= 0x010B => "ÜUÝYÞTHßssàaáaâaãaäaåaæaeçcèeéeêeëeìiíiîiïiðdñnòoóoôoõoöo÷/øoùuúuûuüuýyþthÿyĀAāaĂAăaĄAąaĆCćcĈCĉcĊCċc",
            <= 0x013C => "ČCčcĎDďdĐDđdĒEēeĔEĕeĖEėeĘEęeĚEěeĜGĝgĞGğgĠGġgĢGģgĤHĥhĦHħhĨIĩiĪIīiĬIĭiĮIįiİIıiĲIJĳijĴJĵjĶKķkĸqĹLĺlĻLļl",
            <= 0x016C => "ĽLľlĿLŀlŁLłlŃNńnŅNņnŇNňnŉ'nŊNŋnŌOōoŎOŏoŐOőoŒOEœoeŔRŕrŖRŗrŘRřrŚSśsŜSŝsŞSşsŠSšsŢTţtŤTťtŦTŧtŨUũuŪUūuŬU",
            <= 0x01AB => "ŭuŮUůuŰUűuŲUųuŴWŵwŶYŷyŸYŹZźzŻZżzŽZžzſsƀbƁBƂBƃbƇCƈcƉDƊDƋDƌdƐEƑFƒfƓGƕhvƖIƗIƘKƙkƚlƝNƞnƠOơoƢOIƣoiƤPƥpƫt",
            <= 0x01E6 => "ƬTƭtƮTƯUưuƲVƳYƴyƵZƶzǄDZǅDzǆdzǇLJǈLjǉljǊNJǋNjǌnjǍAǎaǏIǐiǑOǒoǓUǔuǕUǖuǗUǘuǙUǚuǛUǜuǞAǟaǠAǡaǢAEǣaeǤGǥgǦG",
            <= 0x0219 => "ǧgǨKǩkǪOǫoǬOǭoǰjǱDZǲDzǳdzǴGǵgǸNǹnǺAǻaǼAEǽaeǾOǿoȀAȁaȂAȃaȄEȅeȆEȇeȈIȉiȊIȋiȌOȍoȎOȏoȐRȑrȒRȓrȔUȕuȖUȗuȘSșs",
            <= 0x025B => "ȚTțtȞHȟhȡdȤZȥzȦAȧaȨEȩeȪOȫoȬOȭoȮOȯoȰOȱoȲYȳyȴlȵnȶtȷjȸdbȹqpȺAȻCȼcȽLȾTȿsɀzɃBɄUɆEɇeɈJɉjɌRɍrɎYɏyɓbɕcɖdɗdɛe",
            <= 0x02C4 => "ɟjɠgɡgɢGɦhɧhɨiɪIɫlɬlɭlɱmɲnɳnɴNɶOEɼrɽrɾrʀRʂsʈtʉuʋvʏYʐzʑzʙBʛGʜHʝjʟLʠqʣdzʥdzʦtsʪlsʫlzʹ'ʺ\"ʻ'ʼ'ʽ'˂<˃>˄^",
            <= 0x1D7A => "ˆ^ˈ'ˋ`ː:˖+˗-˜~\u0374'\u037E;\u1680 ᴀAᴁAEᴃBᴄCᴅDᴆDᴇEᴊJᴋKᴌLᴍMᴏOᴘPᴛTᴜUᴠVᴡWᴢZᵫueᵬbᵭdᵮfᵯmᵰnᵱpᵲrᵳrᵴsᵵtᵶzᵺth",
            <= 0x1E1A => "ᵻIᵽpᵾUᶀbᶁdᶂfᶃgᶄkᶅlᶆmᶇnᶈpᶉrᶊsᶌvᶍxᶎzᶏaᶑdᶒeᶓeᶖiᶙuḀAḁaḂBḃbḄBḅbḆBḇbḈCḉcḊDḋdḌDḍdḎDḏdḐDḑdḒDḓdḔEḕeḖEḗeḘEḙeḚE",
            <= 0x1E4C => "ḛeḜEḝeḞFḟfḠGḡgḢHḣhḤHḥhḦHḧhḨHḩhḪHḫhḬIḭiḮIḯiḰKḱkḲKḳkḴKḵkḶLḷlḸLḹlḺLḻlḼLḽlḾMḿmṀMṁmṂMṃmṄNṅnṆNṇnṈNṉnṊNṋnṌO",
            <= 0x1E7E => "ṍoṎOṏoṐOṑoṒOṓoṔPṕpṖPṗpṘRṙrṚRṛrṜRṝrṞRṟrṠSṡsṢSṣsṤSṥsṦSṧsṨSṩsṪTṫtṬTṭtṮTṯtṰTṱtṲUṳuṴUṵuṶUṷuṸUṹuṺUṻuṼVṽvṾV",
            <= 0x1EB0 => "ṿvẀWẁwẂWẃwẄWẅwẆWẇwẈWẉwẊXẋxẌXẍxẎYẏyẐZẑzẒZẓzẔZẕzẖhẗtẘwẙyẚaẛsẜsẝsẞSSẠAạaẢAảaẤAấaẦAầaẨAẩaẪAẫaẬAậaẮAắaẰA",
            <= 0x1EE2 => "ằaẲAẳaẴAẵaẶAặaẸEẹeẺEẻeẼEẽeẾEếeỀEềeỂEểeỄEễeỆEệeỈIỉiỊIịiỌOọoỎOỏoỐOốoỒOồoỔOổoỖOỗoỘOộoỚOớoỜOờoỞOởoỠOỡoỢO",
            <= 0x2004 => "ợoỤUụuỦUủuỨUứuỪUừuỬUửuỮUữuỰUựuỲYỳyỴYỵyỶYỷyỸYỹyỺLLỻllỼVỽvỾYỿy\u2000 \u2001 \u2002 \u2003 \u2004 ",
            <= 0x2039 => "\u2005 \u2006 \u2007 \u2008 \u2009 \u200A ‐-‑-‒-–-—-―-‖||‘'’'‚,‛'“\"”\"„,,‟\"․.‥..…...\u202F ′'″\"‹<",
            <= 0x211B => "›>‼!!⁄/⁅[⁆]⁇??⁈?!⁉!?⁎*\u205F ₠CE₢Cr₣Fr.₤L.₧Pts₹Rs₺TL℀a/c℁a/sℂC℅c/o℆c/uℊgℋHℌxℍHℎhℐIℑIℒLℓlℕN№NoℙPℚQℛR",
            <= 0x215A => "ℜRℝR℞Rx℡TELℤZℨZ\u212AK\u212BAℬBℭCℯeℰEℱFℳMℴoℹi℻FAXⅅDⅆdⅇeⅈiⅉj⅓ 1/3⅔ 2/3⅕ 1/5⅖ 2/5⅗ 3/5⅘ 4/5⅙ 1/6⅚ 5/6",
            <= 0x2178 => "⅛ 1/8⅜ 3/8⅝ 5/8⅞ 7/8⅟ 1/ⅠIⅡIIⅢIIIⅣIVⅤVⅥVIⅦVIIⅧVIIIⅨIXⅩXⅪXIⅫXIIⅬLⅭCⅮDⅯMⅰiⅱiiⅲiiiⅳivⅴvⅵviⅶviiⅷviiiⅸix",
            <= 0x247F => "ⅹxⅺxiⅻxiiⅼlⅽcⅾdⅿm−-∕/∖\\∣|∥||≪<<≫>>\u2329<\u232A>⑴(1)⑵(2)⑶(3)⑷(4)⑸(5)⑹(6)⑺(7)⑻(8)⑼(9)⑽(10)⑾(11)⑿(12)",
            <= 0x2498 => "⒀(13)⒁(14)⒂(15)⒃(16)⒄(17)⒅(18)⒆(19)⒇(20)⒈1.⒉2.⒊3.⒋4.⒌5.⒍6.⒎7.⒏8.⒐9.⒑10.⒒11.⒓12.⒔13.⒕14.⒖15.⒗16.⒘17.",
            <= 0x24B1 => "⒙18.⒚19.⒛20.⒜(a)⒝(b)⒞(c)⒟(d)⒠(e)⒡(f)⒢(g)⒣(h)⒤(i)⒥(j)⒦(k)⒧(l)⒨(m)⒩(n)⒪(o)⒫(p)⒬(q)⒭(r)⒮(s)⒯(t)⒰(u)⒱(v)",
            <= 0x337A => "⒲(w)⒳(x)⒴(y)⒵(z)⦅((⦆))⩴::=⩵==⩶===\u3000 、,。.〇0〈<〉>《<<》>>〔[〕]〘[〙]〚[〛]〝\"〞\"㍱hPa㍲da㍳AU㍴bar㍵oV㍶pc㍷dm㍺IU",
            <= 0x33AD => "㎀pA㎁nA㎃mA㎄kA㎅KB㎆MB㎇GB㎈cal㎉kcal㎊pF㎋nF㎎mg㎏kg㎐Hz㎑kHz㎒MHz㎓GHz㎔THz㎙fm㎚nm㎜mm㎝cm㎞km㎧m/s㎩Pa㎪kPa㎫MPa㎬GPa㎭rad",
            <= 0x33D1 => "㎮rad/s㎰ps㎱ns㎳ms㎴pV㎵nV㎷mV㎸kV㎹MV㎺pW㎻nW㎽mW㎾kW㎿MW㏂a.m.㏃Bq㏄cc㏅cd㏆C/kg㏇Co.㏈dB㏉Gy㏊ha㏋HP㏌in㏍KK㏎KM㏏kt㏐lm㏑ln",
            <= 0xFE35 => "㏒log㏓lx㏔mb㏕mil㏖mol㏗pH㏘p.m.㏙PPM㏚PR㏛sr㏜Sv㏝Wb㏞V/m㏟A/mﬀffﬁfiﬂflﬃffiﬄfflﬅstﬆst︐,︑,︒.︓:︔;︕!︖?︙...︰..︱-︲-︵(",
            <= 0xFF0B => "︶)︷{︸}︹[︺]︽<<︾>>︿<﹀>﹇[﹈]﹐,﹑,﹒.﹔;﹕:﹖?﹗!﹘-﹙(﹚)﹛{﹜}﹝[﹞]﹟#﹠&﹡*﹢+﹣-﹤<﹥>﹦=﹨\\﹩$﹪%﹫@！!＂\"＃#＄$％%＆&＇'（(）)＊*＋+",
            <= 0xFF3C => "，,－-．.／/０0１1２2３3４4５5６6７7８8９9：:；;＜<＝=＞>？?＠@ＡAＢBＣCＤDＥEＦFＧGＨHＩIＪJＫKＬLＭMＮNＯOＰPＱQＲRＳSＴTＵUＶVＷWＸXＹYＺZ［[＼\\",
            <= 0xFF64 => "］]＾^＿_｀`ａaｂbｃcｄdｅeｆfｇgｈhｉiｊjｋkｌlｍmｎnｏoｐpｑqｒrｓsｔtｕuｖvｗwｘxｙyｚz｛{｜|｝}～~｟((｠))｡.､,",
            _ => "",
        };
        long letters = 0;
        for (int at = row.IndexOf((char)code) + 1, end = at == 0 ? 0 : row.Length, shift = 0; at != end; at++, shift += 8)
        {
            long letter = row[at];
            if (letter > '~')
            {
                break;
            }

            letters |= letter << shift;
        }

        return letters;
    }

    /// <summary>
    /// Whether a character never stands by itself: a mark, a skin tone, a vowel or final consonant of Korean, or a prefix.
    /// </summary>
    internal static bool IsAlwaysAttached(int code)
    {
        // A bit for each of 64 characters.
        ulong bits = (code >> 6) switch
        {
            0x00C => 0xFFFFFFFFFFFFFFFF, 0x00D => 0x0000FFFFFFFFFFFF, 0x012 => 0x00000000000003F8, 0x016 => 0xBFFFFFFFFFFE0000,
            0x017 => 0x00000000000000B6, 0x018 => 0x0000000007FF003F, 0x019 => 0x00010000FFFFF800, 0x01B => 0x00003D9FBFC00000,
            0x01C => 0xFFFF000000028000, 0x01D => 0x00000000000007FF, 0x01E => 0x0001FFC000000000, 0x01F => 0x200FF80000000000,
            0x020 => 0x00003EEFFBC00000, 0x021 => 0x000000000E000000, 0x022 => 0x00000000FF830000, 0x023 => 0xFFFFFFFFFFFFFC00,
            0x024 => 0xDC0000000000000F, 0x025 => 0x0000000C00FEFFFF, 0x026 => 0xD00000000000000E, 0x027 => 0x4000000C0080399F,
            0x028 => 0xD00000000000000E, 0x029 => 0x0023000000023987, 0x02A => 0xD00000000000000E, 0x02B => 0xFC00000C00003BBF,
            0x02C => 0xD00000000000000E, 0x02D => 0x0000000C00E0399F, 0x02E => 0xC000000000000004, 0x02F => 0x0000000000803DC7,
            0x030 => 0xD00000000000001F, 0x031 => 0x0000000C00603DDF, 0x032 => 0xD00000000000000E, 0x033 => 0x0008000C00603DDF,
            0x034 => 0xD80000000000000F, 0x035 => 0x0000000C00807DDF, 0x036 => 0x000000000000000E, 0x037 => 0x000C0000FF5F8400,
            0x038 => 0x07FA000000000000, 0x039 => 0x0000000000007F80, 0x03A => 0x1FFA000000000000, 0x03B => 0x0000000000007F00,
            0x03C => 0xC2A0000003000000, 0x03D => 0xFFFE000000000000, 0x03E => 0x1FFFFFFFFEFFE0DF, 0x03F => 0x0000000000000040,
            0x040 => 0x7EFFE00000000000, 0x041 => 0x001E0001C3C00000, 0x042 => 0x0000000020002074, 0x045 => 0xFFFFFFFF00000000,
            0x046 => 0xFFFFFFFFFFFFFFFF, 0x047 => 0xFFFFFFFFFFFFFFFF, 0x04D => 0x00000000E0000000, 0x05C => 0x001C0000003C0000,
            0x05D => 0x000C0000000C0000, 0x05E => 0xFFF0000000000000, 0x05F => 0x00000000200FFFFF, 0x060 => 0x000000000000B800,
            0x062 => 0x0000020000000060, 0x064 => 0x0FFF0FFF00000000, 0x068 => 0x000000000F800000, 0x069 => 0x9FFFFFE57FE00000,
            0x06A => 0xFFFF000000000000, 0x06B => 0x0000000000007FFF, 0x06C => 0xFFF000000000001F, 0x06D => 0x000FF8000000001F,
            0x06E => 0x00003FFE00000007, 0x06F => 0x000FFFC000000000, 0x070 => 0x00FFFFF000000000, 0x073 => 0x039021FFFFF70000,
            0x077 => 0xFFFFFFFFFFFFFFFF, 0x080 => 0x0000000000003000, 0x083 => 0x0001FFFFFFFF0000, 0x0B3 => 0x0003800000000000,
            0x0B5 => 0x8000000000000000, 0x0B7 => 0xFFFFFFFF00000000, 0x0C0 => 0x0000FC0000000000, 0x0C2 => 0x0000000006000000,
            0x299 => 0x3FF7800000000000, 0x29A => 0x00000000C0000000, 0x29B => 0x0003000000000000, 0x2A0 => 0x000010F800000844,
            0x2A2 => 0xFFF0000000000003, 0x2A3 => 0x8003FFFF0000003F, 0x2A4 => 0x00003FC000000000, 0x2A5 => 0x00000000000FFF80,
            0x2A6 => 0xFFF800000000000F, 0x2A7 => 0x0000002000000001, 0x2A8 => 0x007FFE0000000000, 0x2A9 => 0x1000000000003008,
            0x2AA => 0xC19D000000000000, 0x2AB => 0x0060F80000000002, 0x2AF => 0x000037F800000000, 0x35E => 0xFFFF000000000000,
            0x35F => 0x0FFFFFFFFFFFF87F, 0x3EC => 0x0000000040000000, 0x3F8 => 0x0000FFFF0000FFFF, 0x3FE => 0x00000000C0000000,
            0x407 => 0x2000000000000000, 0x40B => 0x0000000100000000, 0x40D => 0x07C0000000000000, 0x428 => 0x870000000000F06E,
            0x42B => 0x0000006000000000, 0x434 => 0x000000F000000000, 0x435 => 0x00003E0000000000, 0x43A => 0x0000180000000000,
            0x43B => 0xF000000000000000, 0x43D => 0x000000000001FFC0, 0x43E => 0x000000000000003C, 0x440 => 0xFF00000000000007,
            0x441 => 0x801900000000007F, 0x442 => 0x27FF000000000007, 0x443 => 0x0000000000002004, 0x444 => 0x001FFF8000000007,
            0x445 => 0x0008000000000060, 0x446 => 0xFFF8000000000007, 0x447 => 0x000000000000DE0D, 0x448 => 0x40FFF00000000000,
            0x449 => 0x0000000000000002, 0x44B => 0x000007FF80000000, 0x44C => 0xD80000000000000F, 0x44D => 0x001F1FCC0080399F,
            0x44E => 0xFF00000000000000, 0x44F => 0x000000060007F7A5, 0x450 => 0xFFE0000000000000, 0x451 => 0x000000004000007F,
            0x452 => 0xFFFF000000000000, 0x453 => 0x000000000000000F, 0x456 => 0xFF3F800000000000, 0x457 => 0x0000000030000001,
            0x458 => 0xFFFF000000000000, 0x459 => 0x0000000000000001, 0x45A => 0x00FFF80000000000, 0x45C => 0x00000FFCE0000000,
            0x460 => 0x07FFF00000000000, 0x464 => 0xF9BF000000000000, 0x465 => 0x000000000000000F, 0x467 => 0x00000011FCFE0000,
            0x468 => 0x7FF80000000007FE, 0x469 => 0x000000000FFE0080, 0x46A => 0x0000000003FFFFF0, 0x470 => 0xFF7F800000000000,
            0x472 => 0x007FFEFFFFFC0000, 0x474 => 0xB47E000000000000, 0x475 => 0x00000000000000FF, 0x476 => 0x0000000000FB7C00,
            0x47B => 0x0078000000000000, 0x47C => 0xC7F000000000000F, 0x47D => 0x0000000004000007, 0x4D1 => 0x00000000003FFF81,
            0x584 => 0x0000FFFFC0000000, 0x5AB => 0x001F000000000000, 0x5AC => 0x007F000000000000, 0x5B5 => 0x0000078800000000,
            0x5BD => 0xFFFFFFFFFFFE8000, 0x5BE => 0x00000000000780FF, 0x5BF => 0x0003001000000000, 0x6F2 => 0x0000000060000000,
            0x73C => 0xFFFF3FFFFFFFFFFF, 0x73D => 0x000000000000007F, 0x745 => 0xF807E3E000000000, 0x746 => 0x00003C0000000FE7,
            0x749 => 0x000000000000001C, 0x768 => 0xF87FFFFFFFFFFFFF, 0x769 => 0x00201FFFFFFFFFFF, 0x76A => 0x0000FFFEF8000010,
            0x780 => 0x000007DBF9FFFF7F, 0x782 => 0x0000000000008000, 0x784 => 0x007F000000000000, 0x78A => 0x0000400000000000,
            0x78B => 0x0000F00000000000, 0x793 => 0x0000F00000000000, 0x797 => 0x0000C00000000000, 0x7A3 => 0x00000000007F0000,
            0x7A5 => 0x00000000000007F0, 0x7CF => 0xF800000000000000,
            _ => 0,
        };
        return ((bits >> (code & 63)) & 1) != 0;
    }
}
