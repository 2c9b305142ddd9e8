<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR" sourcelanguage="en">
  <extra-note>Machine-translated. No Turkish speaker has reviewed it. The term list is in docs/translating.md.</extra-note>
  <context>
    <name>QFileDialog</name>
    <message>
      <source>&amp;Look in:</source>
      <translatorcomment>Qt's own Turkish lacks these two.</translatorcomment>
      <translation>Ko&amp;num:</translation>
    </message>
    <message>
      <source>Files of &amp;type:</source>
      <translation>Dosya &amp;türü:</translation>
    </message>
  </context>
  <context>
    <name>QShortcut</name>
    <message>
      <source>Ctrl</source>
      <translatorcomment>Qt's own Turkish renames these keys; keyboards do not.</translatorcomment>
      <translation>Ctrl</translation>
    </message>
    <message>
      <source>Shift</source>
      <translation>Shift</translation>
    </message>
    <message>
      <source>Alt</source>
      <translation>Alt</translation>
    </message>
    <message>
      <source>Esc</source>
      <translation>Esc</translation>
    </message>
    <message>
      <source>Del</source>
      <translation>Del</translation>
    </message>
    <message>
      <source>Ins</source>
      <translation>Ins</translation>
    </message>
    <message>
      <source>PgUp</source>
      <translation>PgUp</translation>
    </message>
    <message>
      <source>PgDown</source>
      <translation>PgDown</translation>
    </message>
    <message>
      <source>Home</source>
      <translation>Home</translation>
    </message>
    <message>
      <source>End</source>
      <translation>End</translation>
    </message>
    <message>
      <source>Enter</source>
      <translation>Enter</translation>
    </message>
  </context>
  <context>
    <name>Restock</name>
    <message>
      <source>Ordering</source>
      <translation>Sipariş</translation>
    </message>
    <message>
      <source>Order costs. A fixed calendar pays on every one of its dates.</source>
      <translation>Sipariş maliyetleri. Sabit takvim, tarihlerinin her birinde öder.</translation>
    </message>
    <message>
      <source>Counting</source>
      <translation>Sayım</translation>
    </message>
    <message>
      <source>The review cost, for every count of the stock.</source>
      <translation>Her stok sayımı için ödenen sayım maliyeti.</translation>
    </message>
    <message>
      <source>Holding</source>
      <translation>Elde tutma</translation>
    </message>
    <message>
      <source>The cost of stock left at the end of each period.</source>
      <translation>Her dönemin sonunda kalan stokun maliyeti.</translation>
    </message>
    <message>
      <source>Shortage</source>
      <translation>Stoksuzluk</translation>
    </message>
    <message>
      <source>The cost of demand that waits or is lost. A lost sale counts less its unit cost.</source>
      <translation>Bekleyen veya kaybedilen talebin maliyeti. Kayıp satıştan birim maliyeti düşülür.</translation>
    </message>
    <message>
      <source>Timing of purchases</source>
      <translation>Alımların zamanlaması</translation>
    </message>
    <message>
      <source>What changing prices, interest and the salvage value add to the cost, or take from it.</source>
      <translation>Değişen fiyatların, faizin ve hurda değerinin maliyete eklediği veya ondan düştüğü tutar.</translation>
    </message>
    <message>
      <source>Stock left at the end</source>
      <translation>Sonda kalan stok</translation>
    </message>
    <message>
      <source>What the stock that this plan leaves will cost later, above what min-max leaves.</source>
      <translation>Bu planın bıraktığı stokun, min-maksın bıraktığına göre ileride getireceği ek maliyet.</translation>
    </message>
    <message>
      <source>Waste</source>
      <translation>Fire</translation>
    </message>
    <message>
      <source>The price of what expires unsold, and the cost of throwing it away.</source>
      <translation>Satılamadan süresi dolan malın fiyatı ve onu atmanın maliyeti.</translation>
    </message>
    <message>
      <source>Replaced by “{item}”, and never bought.</source>
      <translation>Yerini “{item}” aldı; artık satın alınmaz.</translation>
    </message>
    <message>
      <source>That item's plan has its demand, and uses up its stock of {units:,} first.</source>
      <translation>Talebi o ürünün planındadır; plan önce bunun {units:,} birimlik stokunu tüketir.</translation>
    </message>
    <message>
      <source>That item's plan has its demand.</source>
      <translation>Talebi o ürünün planındadır.</translation>
    </message>
    <message>
      <source>Discontinued: it is sold off, and never bought.</source>
      <translation>Satıştan kalktı: stoku eritilir ve artık satın alınmaz.</translation>
    </message>
    <message>
      <source>It is likely to be sold out in period {period}.</source>
      <translation>Büyük olasılıkla {period}. dönemde tükenir.</translation>
    </message>
    <message>
      <source>About {units:,.0f} units will be left when the forecast ends.</source>
      <translation>Tahmin bittiğinde yaklaşık {units:,.0f} birim kalacak.</translation>
    </message>
    <message>
      <source>It replaces {items}, whose {units:,} units in stock or on order are used first.</source>
      <translation>Yerine geçtiği ürünler: {items}. Önce onların stokta ya da siparişte olan {units:,} birimi kullanılır.</translation>
    </message>
    <message>
      <source>{text} Your forecast for {items} is added to its own.</source>
      <translation>{text} {items} için yaptığınız tahmin, bu ürününkine eklenir.</translation>
    </message>
    <message>
      <source>The plan starts on {date}, which is past. Update, roll forward or change the dates before you order.</source>
      <translation>Plan {date} tarihinde başlıyor; bu tarih geçti. Sipariş vermeden önce güncelleyin, dönemi devredin veya tarihleri değiştirin.</translation>
    </message>
    <message>
      <source>Extra orders</source>
      <translation>Ek siparişler</translation>
    </message>
    <message>
      <source>Price breaks saved</source>
      <translation>Fiyat kademesi tasarrufu</translation>
    </message>
    <message>
      <source>Units wasted</source>
      <translation>Fire (birim)</translation>
    </message>
    <message>
      <source>A backtest needs past sales. Import them as a history first.</source>
      <translation>Geriye dönük test için geçmiş satışlar gerekir. Önce onları satış geçmişi olarak içe aktarın.</translation>
    </message>
    <message>
      <source>A backtest of {last:,} periods needs {before} more to learn from, and the sales go back {known:,}.</source>
      <translation>{last:,} dönemlik bir test, öğrenmek için {before} dönem daha ister; satışlar ise {known:,} dönem geriye gidiyor.</translation>
    </message>
    <message>
      <source>Its sales count for “{item}”, which replaces it.</source>
      <translation>Satışları, yerine geçen “{item}” için sayılır.</translation>
    </message>
    <message>
      <source>It is discontinued.</source>
      <translation>Satıştan kalktı.</translation>
    </message>
    <message>
      <source>It has no sales on record for these periods.</source>
      <translation>Bu dönemler için kayıtlı satışı yok.</translation>
    </message>
    <message>
      <source>Its lead time is as long as the backtest.</source>
      <translation>Tedarik süresi test kadar uzun.</translation>
    </message>
    <message>
      <source>No item can take part: {cause}</source>
      <translation>Hiçbir ürün katılamıyor: {cause}</translation>
    </message>
    <message>
      <source>No order dates are kept, so a calendar could move its dates in every period. Keep them for some periods to see what fixed dates cost.</source>
      <translation>Hiçbir sipariş tarihi korunmadığı için takvim, tarihlerini her dönem değiştirebildi. Sabit tarihlerin maliyetini görmek için tarihleri birkaç dönem koruyun.</translation>
    </message>
    <message>
      <source>A period whose sales are not known counts as one without demand.</source>
      <translation>Satışı bilinmeyen dönem, talepsiz sayılır.</translation>
    </message>
    <message>
      <source>Items with a target and no shortage cost pay nothing for running short, so compare service as well as cost.</source>
      <translation>Hedefi olup stoksuzluk maliyeti olmayan ürünler stoksuz kalınca bedel ödemez; bu yüzden maliyetle birlikte hizmeti de karşılaştırın.</translation>
    </message>
    <message>
      <source>Deliveries come late at random, by their given chances, and alike for every policy.</source>
      <translation>Teslimatlar, verilen olasılıklarla ve her politika için aynı biçimde rastgele gecikir.</translation>
    </message>
    <message>
      <source>All items are forecast from their sales here, also those that have a forecast of your own.</source>
      <translation>Burada, kendi tahmininiz olanlar dahil tüm ürünler satışlarından tahmin edilir.</translation>
    </message>
    <message>
      <source>Items with a current rule: {count:,}. On those:</source>
      <translation>Mevcut kuralı olan ürünler: {count:,}. Bunlarda:</translation>
    </message>
    <message>
      <source>Fixed dates cost at most {worth:.0f}% more than the best policy for {count:,} of {total:,} suppliers and items without one ({names}).</source>
      <translation>{total:,} tedarikçi ve tedarikçisiz üründen {count:,} tanesinde ({names}) sabit tarihler en iyi politikadan en çok %{worth:.0f} pahalı.</translation>
    </message>
    <message>
      <source>{comparison} It does not win here.</source>
      <translation>{comparison} Burada kazanamıyor.</translation>
    </message>
    <message>
      <source>It loses the most on {items}.</source>
      <translation>En çok şu ürünlerde kaybediyor: {items}.</translation>
    </message>
    <message>
      <source>It would have served {own:.1f}% of demand from stock, against {other:.1f}%.</source>
      <translation>Talebin stoktan karşılanan payı %{other:.1f} yerine %{own:.1f} olurdu.</translation>
    </message>
    <message>
      <source>min-max</source>
      <translation>min-maks</translation>
    </message>
    <message>
      <source>the fixed calendar</source>
      <translation>sabit takvim</translation>
    </message>
    <message>
      <source>hybrid</source>
      <translation>karma</translation>
    </message>
    <message>
      <source>your current rule</source>
      <translation>mevcut kuralınız</translation>
    </message>
    <message>
      <source>your mix of policies</source>
      <translation>seçtiğiniz politikalar</translation>
    </message>
    <message>
      <source>the rule of thumb</source>
      <translation>pratik kural</translation>
    </message>
    <message>
      <source>the rule of thumb on fixed dates</source>
      <translation>sabit tarihli pratik kural</translation>
    </message>
    <message>
      <source>{policy}, which you run by,</source>
      <translation>Kullandığınız politika olan {policy},</translation>
    </message>
    <message>
      <source>{policy} would have cost the same as {rival}.</source>
      <translation>{policy} ile {rival} aynı maliyete gelirdi.</translation>
    </message>
    <message>
      <source>{policy} would have cost {amount:,.2f} ({share:.1f}%) less than {rival}.</source>
      <translation>{policy}, {rival} ile karşılaştırıldığında {amount:,.2f} (%{share:.1f}) daha ucuza gelirdi.</translation>
    </message>
    <message>
      <source>{policy} would have cost {amount:,.2f} ({share:.1f}%) more than {rival}.</source>
      <translation>{policy} {rival} ile karşılaştırıldığında {amount:,.2f} (%{share:.1f}) daha pahalıya gelirdi.</translation>
    </message>
    <message>
      <source>The main cause is waste, which costs {amount:,.2f} more.</source>
      <translation>Ana neden, {amount:,.2f} daha fazla tutan firedir.</translation>
    </message>
    <message>
      <source>The main cause is running short between its dates, which costs {amount:,.2f} more. An extra order cost lets it order between them.</source>
      <translation>Başlıca neden, tarihler arasında stoksuz kalmak; bunun maliyeti {amount:,.2f} daha fazla. Ek sipariş maliyeti verirseniz tarihler arasında da sipariş verebilir.</translation>
    </message>
    <message>
      <source>The main cause is running short, which costs {amount:,.2f} more.</source>
      <translation>Başlıca neden stoksuz kalmak; bunun maliyeti {amount:,.2f} daha fazla.</translation>
    </message>
    <message>
      <source>The main cause is holding stock, which costs {amount:,.2f} more.</source>
      <translation>Başlıca neden stok tutmak; bunun maliyeti {amount:,.2f} daha fazla.</translation>
    </message>
    <message>
      <source>The main cause is ordering, which costs {amount:,.2f} more.</source>
      <translation>Başlıca neden sipariş vermek; bunun maliyeti {amount:,.2f} daha fazla.</translation>
    </message>
    <message>
      <source>Demand until the next delivery</source>
      <translation>Sonraki teslimata kadarki talep</translation>
    </message>
    <message>
      <source>demand</source>
      <translation>talep</translation>
    </message>
    <message>
      <source>The forecast from now until the order after this one can arrive.</source>
      <translation>Şimdiden, bundan sonraki sipariş gelebilene kadarki tahmin.</translation>
    </message>
    <message>
      <source>Sales lost before this order arrives</source>
      <translation>Bu sipariş gelmeden kaybedilen satış</translation>
    </message>
    <message>
      <source>lost before it arrives</source>
      <translation>gelmeden kaybedilen</translation>
    </message>
    <message>
      <source>These customers do not wait, so nothing is bought for them.</source>
      <translation>Bu müşteriler beklemez, bu yüzden onlar için alım yapılmaz.</translation>
    </message>
    <message>
      <source>Expected to expire unsold</source>
      <translation>Satılmadan bozulması beklenen</translation>
    </message>
    <message>
      <source>to expire</source>
      <translation>bozulacak</translation>
    </message>
    <message>
      <source>Demand while it travels on to the stores</source>
      <translation>Mağazalara giderken oluşan talep</translation>
    </message>
    <message>
      <source>for the way to the stores</source>
      <translation>mağazalara yol için</translation>
    </message>
    <message>
      <source>Safety stock</source>
      <translation>Emniyet stoku</translation>
    </message>
    <message>
      <source>safety stock</source>
      <translation>emniyet stoku</translation>
    </message>
    <message>
      <source>What is expected to be left when the next delivery comes. It guards against higher sales.</source>
      <translation>Sonraki teslimat geldiğinde kalması beklenen miktar. Yüksek satışa karşı korur.</translation>
    </message>
    <message>
      <source>Surplus at stores, which helps no other</source>
      <translation>Mağazalardaki, diğerlerine yaramayan fazlalık</translation>
    </message>
    <message>
      <source>surplus at stores</source>
      <translation>mağazalardaki fazlalık</translation>
    </message>
    <message>
      <source>Stores send nothing back, so what one has above its level is of no use to the rest.</source>
      <translation>Mağazalar geri göndermez; birinin hedef stokunun üstündeki mal diğerlerinin işine yaramaz.</translation>
    </message>
    <message>
      <source>Bought ahead of need</source>
      <translation>İhtiyaçtan önce alınan</translation>
    </message>
    <message>
      <source>bought ahead</source>
      <translation>önden alınan</translation>
    </message>
    <message>
      <source>It is for later demand, because of limits on orders, order sizes, prices or your rule.</source>
      <translation>Sipariş sınırları, sipariş büyüklükleri, fiyatlar veya kuralınız nedeniyle sonraki talep içindir.</translation>
    </message>
    <message>
      <source>On hand</source>
      <translation>Eldeki stok</translation>
    </message>
    <message>
      <source>in stock</source>
      <translation>stokta</translation>
    </message>
    <message>
      <source>Committed to customers</source>
      <translation>Müşterilere ayrılmış</translation>
    </message>
    <message>
      <source>committed</source>
      <translation>ayrılmış</translation>
    </message>
    <message>
      <source>Stock of the item that it replaces</source>
      <translation>Yerini aldığı ürünün stoku</translation>
    </message>
    <message>
      <source>of the replaced item</source>
      <translation>eski üründen</translation>
    </message>
    <message>
      <source>In stock at the stores</source>
      <translation>Mağazalardaki stok</translation>
    </message>
    <message>
      <source>at the stores</source>
      <translation>mağazalarda</translation>
    </message>
    <message>
      <source>On order</source>
      <translation>Yoldaki</translation>
    </message>
    <message>
      <source>on order</source>
      <translation>siparişte</translation>
    </message>
    <message>
      <source>On order, due after this one</source>
      <translation>Siparişte, bundan sonra gelecek</translation>
    </message>
    <message>
      <source>due later</source>
      <translation>sonra gelecek</translation>
    </message>
    <message>
      <source>Left at the next delivery</source>
      <translation>Sonraki teslimatta kalan</translation>
    </message>
    <message>
      <source>to spare</source>
      <translation>artan</translation>
    </message>
    <message>
      <source>Up to the minimum order</source>
      <translation>En az siparişe tamamlama</translation>
    </message>
    <message>
      <source>for the minimum order</source>
      <translation>en az sipariş için</translation>
    </message>
    <message>
      <source>Up to whole packs</source>
      <translation>Tam koliye tamamlama</translation>
    </message>
    <message>
      <source>for whole packs</source>
      <translation>tam koli için</translation>
    </message>
    <message>
      <source>Cut to the maximum order</source>
      <translation>En çok siparişe indirme</translation>
    </message>
    <message>
      <source>for the maximum order</source>
      <translation>en çok sipariş için</translation>
    </message>
    <message>
      <source>For a better price</source>
      <translation>Daha iyi fiyat için</translation>
    </message>
    <message>
      <source>for a better price</source>
      <translation>daha iyi fiyat için</translation>
    </message>
    <message>
      <source>For the supplier's minimum value</source>
      <translation>Tedarikçinin en az tutarı için</translation>
    </message>
    <message>
      <source>for the minimum value</source>
      <translation>en az tutar için</translation>
    </message>
    <message>
      <source>For the load limit</source>
      <translation>Yük sınırı için</translation>
    </message>
    <message>
      <source>for the load limit</source>
      <translation>yük sınırı için</translation>
    </message>
    <message>
      <source>For the supplier's terms</source>
      <translation>Tedarikçinin koşulları için</translation>
    </message>
    <message>
      <source>for the supplier's terms</source>
      <translation>tedarikçinin koşulları için</translation>
    </message>
    <message>
      <source>Its minimum value or load limit moves buying to or from a later order.</source>
      <translation>En az tutarı veya yük sınırı, alımı sonraki bir siparişe ya da oradan buraya kaydırır.</translation>
    </message>
    <message>
      <source>Cut for the budget</source>
      <translation>Bütçe için azaltıldı</translation>
    </message>
    <message>
      <source>for the budget</source>
      <translation>bütçe için</translation>
    </message>
    <message>
      <source>Cut, as the warehouse is short</source>
      <translation>Depoda yetmediği için kısıldı</translation>
    </message>
    <message>
      <source>short at the warehouse</source>
      <translation>depoda eksik</translation>
    </message>
    <message>
      <source>Typed by hand</source>
      <translation>Elle girilen</translation>
    </message>
    <message>
      <source>typed by hand</source>
      <translation>elle girilen</translation>
    </message>
    <message>
      <source>Owed to customers</source>
      <translation>Müşterilere borçlu olunan</translation>
    </message>
    <message>
      <source>owed to customers</source>
      <translation>bekleyen talep</translation>
    </message>
    <message>
      <source>Demand that the plan leaves short</source>
      <translation>Planın karşılamadığı talep</translation>
    </message>
    <message>
      <source>left short</source>
      <translation>karşılanmayan</translation>
    </message>
    <message>
      <source>Demand until the forecast ends</source>
      <translation>Tahminin sonuna kadarki talep</translation>
    </message>
    <message>
      <source>Left at the end</source>
      <translation>Sonda kalan</translation>
    </message>
    <message>
      <source>There is nothing to order.</source>
      <translation>Sipariş edilecek bir şey yok.</translation>
    </message>
    <message>
      <source>Sales of {units:,} will be lost before it arrives</source>
      <translation>Teslimattan önce {units:,} birimlik satış kaybedilecek</translation>
    </message>
    <message>
      <source>The supplier's terms allow no order</source>
      <translation>Tedarikçinin koşulları siparişe izin vermiyor</translation>
    </message>
    <message>
      <source>Waiting is cheaper, by {amount:,.2f}, than any order that meets the supplier's terms.</source>
      <translation>Beklemek, tedarikçinin koşullarına uyan her siparişten {amount:,.2f} daha ucuz.</translation>
    </message>
    <message>
      <source>Waiting is cheaper</source>
      <translation>Beklemek daha ucuz</translation>
    </message>
    <message>
      <source>The budget takes this order from {before:,.2f} to {after:,.2f}, which is expected to cost {amount:,.2f} later.</source>
      <translation>Bütçe bu siparişi {before:,.2f} tutarından {after:,.2f} tutarına getiriyor; bunun ileride beklenen maliyeti {amount:,.2f}.</translation>
    </message>
    <message>
      <source>Raised to a price break</source>
      <translation>Fiyat kademesine yükseltildi</translation>
    </message>
    <message>
      <source>Added to reach the minimum value</source>
      <translation>Asgari tutar için eklendi</translation>
    </message>
    <message>
      <source>Its smallest order has a load of {load:,.10g}, over the load limit of {most:,.10g}</source>
      <translation>En küçük siparişinin yükü {load:,.10g}; bu, {most:,.10g} olan yük sınırını aşıyor</translation>
    </message>
    <message>
      <source>Cut to fit the load limit</source>
      <translation>Yük sınırı için azaltıldı</translation>
    </message>
    <message>
      <source>Cheaper at this size</source>
      <translation>Bu miktarda daha ucuz</translation>
    </message>
    <message>
      <source>No order is possible: even the smallest is over the load limit of {most:,.10g}.</source>
      <translation>Sipariş verilemiyor: en küçüğü bile yük sınırını ({most:,.10g}) aşıyor.</translation>
    </message>
    <message>
      <source>No order is possible: none reaches the minimum value of {least:,.2f}. Check the unit costs and the maximum orders.</source>
      <translation>Sipariş verilemiyor: hiçbiri asgari tutara ({least:,.2f}) ulaşmıyor. Birim maliyetleri ve en çok sipariş miktarlarını denetleyin.</translation>
    </message>
    <message>
      <source>No order is possible: the minimum value of {least:,.2f} and the load limit of {most:,.10g} cannot both be met.</source>
      <translation>Sipariş verilemiyor: asgari tutar ({least:,.2f}) ile yük sınırı ({most:,.10g}) birlikte sağlanamıyor.</translation>
    </message>
    <message>
      <source>The order is worth {value:,.2f}, under the minimum of {least:,.2f}.</source>
      <translation>Siparişin tutarı {value:,.2f}; asgari tutar ise {least:,.2f}.</translation>
    </message>
    <message>
      <source>Its load of {load:,.10g} is over the limit of {most:,.10g}.</source>
      <translation>Yükü {load:,.10g}; sınır ise {most:,.10g}.</translation>
    </message>
    <message>
      <source>Item “{item}” does not come in {quantity:,}. Try {size:,}.</source>
      <translation>“{item}” ürünü {quantity:,} adet olarak gelmez. {size:,} deneyin.</translation>
    </message>
    <message>
      <source>The orders are {amount:,.2f} over the budget.</source>
      <translation>Siparişler bütçeyi {amount:,.2f} aşıyor.</translation>
    </message>
    <message>
      <source>The longest delay is shorter than the shortest.</source>
      <translation>En uzun gecikme en kısasından kısa.</translation>
    </message>
    <message>
      <source>always on time</source>
      <translation>hep zamanında</translation>
    </message>
    <message>
      <source>{share:g}% late, by {most}</source>
      <translation>%{share:g} gecikmeli, {most}</translation>
    </message>
    <message>
      <source>{share:g}% late, by {least} to {most} ({usual:.1f} on average)</source>
      <translation>%{share:g} gecikmeli, {least} ile {most} arası (ortalama {usual:.1f})</translation>
    </message>
    <message>
      <source>Item “{item}” has no such delivery any more.</source>
      <translation>“{item}” ürününün artık böyle bir teslimatı yok.</translation>
    </message>
    <message>
      <source>The forecast ends within the lead time. Extend it, or let the item continue</source>
      <translation>Tahmin, tedarik süresi içinde bitiyor. Tahmini uzatın ya da ürünün satışı sürsün</translation>
    </message>
    <message>
      <source>Ordering costs more than running short. Check the shortage cost</source>
      <translation>Sipariş vermek stoksuz kalmaktan pahalı. Stoksuzluk maliyetini denetleyin</translation>
    </message>
    <message>
      <source>Not ordered: {items}. {reason}.</source>
      <translation>Sipariş verilmedi: {items}. {reason}.</translation>
    </message>
    <message>
      <source>Below the service target: {items}. {reason}.</source>
      <translation>Hizmet hedefinin altında: {items}. {reason}.</translation>
    </message>
    <message>
      <source>The value leaves out the items with no unit cost: {items}</source>
      <translation>Birim maliyeti olmayan ürünler tutara dahil değildir: {items}</translation>
    </message>
    <message>
      <source>{ids} ({count:,} in all)</source>
      <translation>{ids} (toplam {count:,})</translation>
    </message>
    <message>
      <source>Shared, as the warehouse is short</source>
      <translation>Depoda yetmediği için paylaştırıldı</translation>
    </message>
    <message>
      <source>The warehouse has none left</source>
      <translation>Depoda kalmadı</translation>
    </message>
    <message>
      <source>The transfers take {units:,} of “{item}”, which has only {stock:,} to send.</source>
      <translation>Transferler “{item}” ürününden {units:,} alıyor, ama gönderilebilecek yalnızca {stock:,} var.</translation>
    </message>
    <message>
      <source>Item “{item}” is discontinued or replaced, and is never bought.</source>
      <translation>“{item}” ürünü satıştan kaldırılıyor ya da yerini başka ürün aldı; artık alınmaz.</translation>
    </message>
    <message>
      <source>Item “{item}” was not planned: {cause}.</source>
      <translation>“{item}” ürünü planlanamadı: {cause}.</translation>
    </message>
    <message>
      <source>Mix of policies</source>
      <translation>Politika karışımı</translation>
    </message>
    <message>
      <source>the process that worked on it ended unexpectedly</source>
      <translation>hesabı yapan işlem beklenmedik biçimde sonlandı</translation>
    </message>
    <message>
      <source>A worker of the cluster at {address} has another version of Restock, or none ({found}). Install this one (build {build}) on every worker, and restart them.</source>
      <translation>{address} kümesindeki bir işçide Restock'un başka bir sürümü var veya hiç yok ({found}). Bu sürümü (yapı {build}) her işçiye kurup onları yeniden başlatın.</translation>
    </message>
    <message>
      <source>The cluster at {address} has no workers. Start some with: dask worker {address}</source>
      <translation>{address} kümesinde işçi yok. Şöyle başlatın: dask worker {address}</translation>
    </message>
    <message>
      <source>The connection to the cluster at {address} was lost.</source>
      <translation>{address} kümesiyle bağlantı koptu.</translation>
    </message>
    <message>
      <source>A cluster needs Dask, which is not installed. Install Restock with its “cluster” extra.</source>
      <translation>Küme için Dask gerekir, ancak kurulu değil. Restock'u “cluster” ekiyle kurun.</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at {address}. Check the address, and that it runs. ({cause})</source>
      <translation>{address} adresinde yanıt veren Dask zamanlayıcısı yok. Adresi ve çalıştığını denetleyin. ({cause})</translation>
    </message>
    <message>
      <source>The scheduler at {address} answers, but seems to have another version of Dask. Install version {version} of “distributed” there and on the workers. ({cause})</source>
      <translation>{address} adresindeki zamanlayıcı yanıt veriyor, ancak Dask sürümü farklı görünüyor. Oraya ve işçilere “distributed” paketinin {version} sürümünü kurun. ({cause})</translation>
    </message>
    <message>
      <source>A scenario needs at least one item.</source>
      <translation>Senaryoda en az bir ürün olmalıdır.</translation>
    </message>
    <message>
      <source>“{source}” supplies “{item}”. Remove its stores too, or let them buy for themselves.</source>
      <translation>“{source}”, “{item}” ürününü besliyor. Mağazalarını da silin ya da kendi alımlarını yapmalarını sağlayın.</translation>
    </message>
    <message>
      <source>The id must not be empty.</source>
      <translation>Kod boş olamaz.</translation>
    </message>
    <message>
      <source>The id “{id}” is already in use.</source>
      <translation>“{id}” kodu zaten kullanılıyor.</translation>
    </message>
    <message>
      <source>The periods have no dates, so the plans leave out shutdowns and public holidays.</source>
      <translation>Dönemlerin tarihi olmadığı için planlar kapanışları ve resmî tatilleri hesaba katmıyor.</translation>
    </message>
    <message>
      <source>The budget limits only this period's orders. The plans leave it out.</source>
      <translation>Bütçe yalnızca bu dönemin siparişlerini sınırlar. Planlar onu hesaba katmaz.</translation>
    </message>
    <message>
      <source>Supplier “{name}” has no shared dates: {cause}.</source>
      <translation>“{name}” tedarikçisinin ortak tarihleri yok: {cause}.</translation>
    </message>
    <message>
      <source>the computer ran out of memory</source>
      <translation>bilgisayarın belleği yetmedi</translation>
    </message>
    <message>
      <source>unexpected error ({error})</source>
      <translation>beklenmeyen hata ({error})</translation>
    </message>
    <message>
      <source>“{item}”: {cause}</source>
      <translation>“{item}”: {cause}</translation>
    </message>
    <message>
      <source>“{item}” has a shelf life or dated lots, which cannot be planned together with a warehouse. Clear them, or let each place buy for itself.</source>
      <translation>“{item}” ürününün raf ömrü ya da tarihli partileri var; bunlar bir depoyla birlikte planlanamaz. Bunları silin ya da her yer kendi alımını yapsın.</translation>
    </message>
    <message>
      <source>“{item}” has late deliveries, but transfers from a warehouse are planned as punctual. Give the lateness to the warehouse, or lengthen the store's lead time.</source>
      <translation>“{item}” için geç teslimat girilmiş, ama depodan transferler zamanında gelecek diye planlanır. Gecikmeyi depoya girin ya da mağazanın tedarik süresini uzatın.</translation>
    </message>
    <message>
      <source>A warehouse's service target is for its own sales, and it has none. Give the stores one.</source>
      <translation>Deponun hizmet hedefi kendi satışları içindir, ama satışı yok. Hedefi mağazalara girin.</translation>
    </message>
    <message>
      <source>The warehouse's plan ends with period {period}, before the forecast of {ids}. Add periods to it.</source>
      <translation>Deponun planı {period}. dönemde, {ids} tahmininden önce bitiyor. Depoya dönem ekleyin.</translation>
    </message>
    <message>
      <source>It is supplied by “{source}”, so nothing is bought from its own supplier “{name}”.</source>
      <translation>Bu ürünü “{source}” besliyor; kendi tedarikçisi “{name}” üzerinden alım yapılmaz.</translation>
    </message>
    <message>
      <source>A store is topped up by min-max on its delivery days. Its own policy, pinned dates, cap on dates and extra orders are left out. Close the periods in which it gets no delivery.</source>
      <translation>Mağaza, teslimat günlerinde min-maks ile tamamlanır. Kendi politikası, zorunlu tarihleri, tarih sınırı ve ek siparişleri dikkate alınmaz. Teslimat almadığı dönemleri kapatın.</translation>
    </message>
    <message>
      <source>A store buys nothing, so its price breaks are left out. Give them to the warehouse.</source>
      <translation>Mağaza alım yapmaz, bu yüzden fiyat kademeleri dikkate alınmaz. Bunları depoya girin.</translation>
    </message>
    <message>
      <source>The current rule is priced only if the warehouse and all its stores have one.</source>
      <translation>Mevcut kural, yalnızca deponun ve tüm mağazalarının birer kuralı varsa fiyatlanır.</translation>
    </message>
    <message>
      <source>It has no current rule (current_rule) to price.</source>
      <translation>Fiyatlanacak mevcut kuralı (current_rule) yok.</translation>
    </message>
    <message>
      <source>… and {count} more</source>
      <translation>… ve {count} tane daha</translation>
    </message>
    <message>
      <source>Spread (cv) is a percentage: type 25 or 25% for a quarter of the forecast.</source>
      <translation>Sapma (cv) bir yüzdedir: tahminin dörtte biri için 25 veya %25 yazın.</translation>
    </message>
    <message>
      <source>{field}, row {row}</source>
      <translation>{field}, satır {row}</translation>
    </message>
    <message>
      <source>{place} ({date})</source>
      <translation>{place} ({date})</translation>
    </message>
    <message>
      <source>{field}: {cause}</source>
      <translation>{field}: {cause}</translation>
    </message>
    <message>
      <source>An order placed in period {period} would arrive after the last period.</source>
      <translation>Dönem {period} içinde verilen sipariş son dönemden sonra gelir.</translation>
    </message>
    <message>
      <source>by period</source>
      <translation>döneme göre</translation>
    </message>
    <message>
      <source>An item needs at least one period.</source>
      <translation>Ürünün en az bir dönemi olmalıdır.</translation>
    </message>
    <message>
      <source>An item can have {limit:,} periods, not {count:,}.</source>
      <translation>Bir ürünün en çok {limit:,} dönemi olabilir; istenen: {count:,}.</translation>
    </message>
    <message>
      <source>Another item already has the id “{id}”.</source>
      <translation>“{id}” kodunu başka bir ürün kullanıyor.</translation>
    </message>
    <message>
      <source>a number is needed here</source>
      <translation>buraya bir sayı gerekli</translation>
    </message>
    <message>
      <source>must be a whole number, not {value}</source>
      <translation>tam sayı olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>must be above {limit:,}, not {value}</source>
      <translation>{limit:,} değerinden büyük olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>must be below {limit:,}, not {value}</source>
      <translation>{limit:,} değerinden küçük olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>must be at least {limit:,}, not {value}</source>
      <translation>en az {limit:,} olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>must be at most {limit:,}, not {value}</source>
      <translation>en çok {limit:,} olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>Give either an in-stock target or a fill-rate target.</source>
      <translation>Ya stokta bulunma hedefi ya da karşılama oranı hedefi verin.</translation>
    </message>
    <message>
      <source>Item “{item}” needs a shortage cost, a service target, or both.</source>
      <translation>“{item}” ürünü için stoksuzluk maliyeti, hizmet hedefi veya ikisi birden gerekir.</translation>
    </message>
    <message>
      <source>Item “{item}” needs a holding cost or a holding rate.</source>
      <translation>“{item}” ürünü için elde tutma maliyeti ya da oranı gerekir.</translation>
    </message>
    <message>
      <source>Give the warehouse a name.</source>
      <translation>Depoya bir ad verin.</translation>
    </message>
    <message>
      <source>“{name}” cannot supply itself.</source>
      <translation>“{name}” kendini besleyemez.</translation>
    </message>
    <message>
      <source>Running cost</source>
      <translation>İşletme maliyeti</translation>
    </message>
    <message>
      <source>Fill rate</source>
      <translation>Karşılama oranı</translation>
    </message>
    <message>
      <source>In stock</source>
      <translation>Stokta bulunma</translation>
    </message>
    <message>
      <source>Stock value</source>
      <translation>Stok değeri</translation>
    </message>
    <message>
      <source>Average stock</source>
      <translation>Ortalama stok</translation>
    </message>
    <message>
      <source>Orders</source>
      <translation>Siparişler</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Ürün</translation>
    </message>
    <message>
      <source>Policy</source>
      <translation>Politika</translation>
    </message>
    <message>
      <source>{figure}, predicted</source>
      <translation>{figure}, öngörülen</translation>
    </message>
    <message>
      <source>All items</source>
      <translation>Tüm ürünler</translation>
    </message>
    <message>
      <source>Totals</source>
      <translation>Toplamlar</translation>
    </message>
    <message>
      <source>Items</source>
      <translation>Ürünler</translation>
    </message>
    <message>
      <source>Suppliers</source>
      <translation>Tedarikçiler</translation>
    </message>
    <message>
      <source>{system} needs the dates of an order. Give the periods a start date first.</source>
      <translation>{system}, siparişin tarihlerine ihtiyaç duyar. Önce dönemlere bir başlangıç tarihi verin.</translation>
    </message>
    <message>
      <source>{system} refuses an order without a supplier. Fill one in for these items: {items}</source>
      <translation>{system}, tedarikçisi olmayan siparişi reddeder. Şu ürünler için tedarikçi girin: {items}</translation>
    </message>
    <message>
      <source>These items have no unit cost, so check their prices in {system}: {items}</source>
      <translation>Şu ürünlerin birim maliyeti yok; fiyatlarını {system} içinde kontrol edin: {items}</translation>
    </message>
    <message>
      <source>The file does not say where to deliver. Choose the warehouse in {system} for: {items}</source>
      <translation>Dosyada teslimat yeri yazmıyor. Şunlar için depoyu {system} içinde seçin: {items}</translation>
    </message>
    <message>
      <source>In CSV these get an apostrophe in front, so {system} will not know them. Use .xlsx: {items}</source>
      <translation>CSV dosyasında bunların başına kesme işareti gelir ve {system} bunları tanımaz. .xlsx kullanın: {items}</translation>
    </message>
    <message>
      <source>A calendar file needs dates. Give the scenario a start date.</source>
      <translation>Takvim dosyası için tarih gerekir. Senaryoya bir başlangıç tarihi verin.</translation>
    </message>
    <message>
      <source>The plan has no order dates to export.</source>
      <translation>Planda dışa aktarılacak sipariş tarihi yok.</translation>
    </message>
    <message>
      <source>{name}, {count:,} items</source>
      <translation>{name}, {count:,} ürün</translation>
    </message>
    <message>
      <source>{name}, {item}</source>
      <translation>{name}, {item}</translation>
    </message>
    <message>
      <source>Transfer: {what}</source>
      <translation>Transfer: {what}</translation>
    </message>
    <message>
      <source>Likely order: {what}</source>
      <translation>Olası sipariş: {what}</translation>
    </message>
    <message>
      <source>Order: {what}</source>
      <translation>Sipariş: {what}</translation>
    </message>
    <message>
      <source>Count stock: {what}</source>
      <translation>Stok sayımı: {what}</translation>
    </message>
    <message>
      <source>Stock is reviewed in every period, so the order may fall on another date.</source>
      <translation>Stok her dönem sayıldığı için sipariş başka bir tarihe düşebilir.</translation>
    </message>
    <message>
      <source>{item}: s {s:,}, S {S:,}. An order is about {quantity:,.0f} and arrives on {date}.</source>
      <translation>{item}: s {s:,}, S {S:,}. Sipariş yaklaşık {quantity:,.0f} adettir ve {date} tarihinde gelir.</translation>
    </message>
    <message>
      <source>Odoo refuses the whole file if one product has a reordering rule that Restock did not make, even an archived one. Delete those rules first.</source>
      <translation>Ürünlerden birinin Restock dışında oluşturulmuş bir yeniden sipariş kuralı varsa, arşivlenmiş bile olsa, Odoo dosyanın tamamını reddeder. Önce bu kuralları silin.</translation>
    </message>
    <message>
      <source>Odoo 19 takes the sales orders of the next 365 days off the stock, and so orders too early for these levels. Set its Replenishment Horizon to 0.</source>
      <translation>Odoo 19, önümüzdeki 365 günün satış siparişlerini stoktan düşer ve bu düzeylere göre çok erken sipariş verir. Replenishment Horizon ayarını 0 yapın.</translation>
    </message>
    <message>
      <source>Odoo takes no minimum below 0, so it will order these sooner than planned: {items}</source>
      <translation>Odoo sıfırın altında minimum kabul etmez; bu yüzden şunları planlanandan erken sipariş eder: {items}</translation>
    </message>
    <message>
      <source>A warehouse's levels count its stores' stock, which Odoo's rules cannot. Left out: {items}</source>
      <translation>Deponun seviyeleri mağazaların stokunu da sayar; Odoo kuralları bunu yapamaz. Dışarıda bırakılanlar: {items}</translation>
    </message>
    <message>
      <source>Left out for want of min-max levels: {items}</source>
      <translation>Min-maks düzeyleri olmadığı için alınmayanlar: {items}</translation>
    </message>
    <message>
      <source>The sheet has no pack sizes or order limits. Set them in Odoo for: {items}</source>
      <translation>Tabloda koli içi adet ve sipariş sınırları yer almaz. Şu ürünler için bunları Odoo'da girin: {items}</translation>
    </message>
    <message>
      <source>No item has min-max levels to export.</source>
      <translation>Hiçbir ürünün dışa aktarılacak min-maks düzeyi yok.</translation>
    </message>
    <message>
      <source>Units in stock</source>
      <translation>Stoktaki adet</translation>
    </message>
    <message>
      <source>Items planned</source>
      <translation>Planlanan ürünler</translation>
    </message>
    <message>
      <source>{figure}, now</source>
      <translation>{figure}, şimdi</translation>
    </message>
    <message>
      <source>{figure}, at the end</source>
      <translation>{figure}, sonda</translation>
    </message>
    <message>
      <source>Weeks of cover</source>
      <translation>Stokun yettiği hafta</translation>
    </message>
    <message>
      <source>Periods of cover</source>
      <translation>Stokun yettiği dönem</translation>
    </message>
    <message>
      <source>Spend</source>
      <translation>Harcama</translation>
    </message>
    <message>
      <source>Fill rate, %</source>
      <translation>Karşılama oranı, %</translation>
    </message>
    <message>
      <source>Periods in stock, %</source>
      <translation>Stoklu dönemler, %</translation>
    </message>
    <message>
      <source>Stock for one more point, estimated</source>
      <translation>Bir puan daha için stok, yaklaşık</translation>
    </message>
    <message>
      <source>Wasted of goods that expire, %</source>
      <translation>Bozulan ürünlerde fire, %</translation>
    </message>
    <message>
      <source>Spend by month and supplier</source>
      <translation>Aya ve tedarikçiye göre harcama</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Toplam</translation>
    </message>
    <message>
      <source>No supplier</source>
      <translation>Tedarikçisiz</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Genel bakış</translation>
    </message>
    <message>
      <source>Stock, spend and service</source>
      <translation>Stok, harcama ve hizmet</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Tarih</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Dönem</translation>
    </message>
    <message>
      <source>Projected stock</source>
      <translation>Öngörülen stok</translation>
    </message>
    <message>
      <source>What</source>
      <translation>Konu</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Sınıf</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Ayrıntılar</translation>
    </message>
    <message>
      <source>Needs attention</source>
      <translation>Dikkat isteyenler</translation>
    </message>
    <message>
      <source>At stake</source>
      <translation>Söz konusu tutar</translation>
    </message>
    <message>
      <source>Transfer number</source>
      <translation>Transfer numarası</translation>
    </message>
    <message>
      <source>From location</source>
      <translation>Çıkış yeri</translation>
    </message>
    <message>
      <source>To location</source>
      <translation>Varış yeri</translation>
    </message>
    <message>
      <source>Product</source>
      <translation>Ürün</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Açıklama</translation>
    </message>
    <message>
      <source>Packs</source>
      <translation>Koli sayısı</translation>
    </message>
    <message>
      <source>Pack</source>
      <translation>Koli</translation>
    </message>
    <message>
      <source>Pieces in a pack</source>
      <translation>Kolideki adet</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Adet</translation>
    </message>
    <message>
      <source>Delivery</source>
      <translation>Teslimat</translation>
    </message>
    <message>
      <source>Pick list</source>
      <translation>Toplama listesi</translation>
    </message>
    <message>
      <source>Draft</source>
      <translation>Taslak</translation>
    </message>
    <message>
      <source>The order lacks your firm's name or address.</source>
      <translation>Siparişte firmanızın adı veya adresi eksik.</translation>
    </message>
    <message>
      <source>Order {number} lacks the supplier's address.</source>
      <translation>{number} siparişinde tedarikçinin adresi eksik.</translation>
    </message>
    <message>
      <source>Order {number} has no total, as these items have no unit cost: {items}</source>
      <translation>{number} siparişinin toplamı yok, çünkü şu ürünlerin birim maliyeti yok: {items}</translation>
    </message>
    <message>
      <source>Supplier's item code</source>
      <translation>Tedarikçi ürün kodu</translation>
    </message>
    <message>
      <source>Our item code</source>
      <translation>Ürün kodumuz</translation>
    </message>
    <message>
      <source>Unit price</source>
      <translation>Birim fiyat</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>Tutar</translation>
    </message>
    <message>
      <source>Order number</source>
      <translation>Sipariş numarası</translation>
    </message>
    <message>
      <source>Order date</source>
      <translation>Sipariş tarihi</translation>
    </message>
    <message>
      <source>Supplier</source>
      <translation>Tedarikçi</translation>
    </message>
    <message>
      <source>Supplier's address</source>
      <translation>Tedarikçi adresi</translation>
    </message>
    <message>
      <source>Buyer</source>
      <translation>Alıcı</translation>
    </message>
    <message>
      <source>Delivery address</source>
      <translation>Teslimat adresi</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Para birimi</translation>
    </message>
    <message>
      <source>Order total</source>
      <translation>Sipariş toplamı</translation>
    </message>
    <message>
      <source>Purchase order</source>
      <translation>Satın alma siparişi</translation>
    </message>
    <message>
      <source>Item “{item}” has no up-to-date plan.</source>
      <translation>“{item}” ürününün güncel planı yok.</translation>
    </message>
    <message>
      <source>{period} ({date})</source>
      <translation>{period} ({date})</translation>
    </message>
    <message>
      <source>Item “{item}” has no plan of this kind: {policy}.</source>
      <translation>“{item}” ürününün bu türde planı yok: {policy}.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Adı</translation>
    </message>
    <message>
      <source>Reorder point (s)</source>
      <translation>Sipariş noktası (s)</translation>
    </message>
    <message>
      <source>Order up to (S)</source>
      <translation>Hedef stok (S)</translation>
    </message>
    <message>
      <source>Chance of ordering</source>
      <translation>Sipariş olasılığı</translation>
    </message>
    <message>
      <source>Expected quantity</source>
      <translation>Beklenen miktar</translation>
    </message>
    <message>
      <source>Gap to min-max</source>
      <translation>Min-maks ile fark</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notlar</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Özet</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>Tahmin</translation>
    </message>
    <message>
      <source>Order now</source>
      <translation>Şimdi sipariş</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Durum</translation>
    </message>
    <message>
      <source>Expected orders</source>
      <translation>Beklenen sipariş sayısı</translation>
    </message>
    <message>
      <source>Lowest in-stock chance</source>
      <translation>En düşük stokta bulunma</translation>
    </message>
    <message>
      <source>Periods</source>
      <translation>Dönemler</translation>
    </message>
    <message>
      <source>Date of this order</source>
      <translation>Bu siparişin tarihi</translation>
    </message>
    <message>
      <source>Period of this order</source>
      <translation>Bu siparişin dönemi</translation>
    </message>
    <message>
      <source>Already placed</source>
      <translation>Verilmiş olan</translation>
    </message>
    <message>
      <source>Share wasted</source>
      <translation>Fire oranı</translation>
    </message>
    <message>
      <source>not planned</source>
      <translation>planlanmadı</translation>
    </message>
    <message>
      <source>Items' costs</source>
      <translation>Ürün maliyetleri</translation>
    </message>
    <message>
      <source>Suppliers' order costs</source>
      <translation>Tedarikçi sipariş maliyetleri</translation>
    </message>
    <message>
      <source>Order period</source>
      <translation>Sipariş dönemi</translation>
    </message>
    <message>
      <source>Delivery date</source>
      <translation>Teslim tarihi</translation>
    </message>
    <message>
      <source>Delivery period</source>
      <translation>Teslim dönemi</translation>
    </message>
    <message>
      <source>Periods covered</source>
      <translation>Kapsanan dönemler</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Kural</translation>
    </message>
    <message>
      <source>Order dates</source>
      <translation>Sipariş tarihleri</translation>
    </message>
    <message>
      <source>Of which the supplier's order cost</source>
      <translation>Tedarikçi sipariş maliyetinin payı</translation>
    </message>
    <message>
      <source>With separate calendars</source>
      <translation>Ayrı takvimlerle</translation>
    </message>
    <message>
      <source>Saved by sharing dates</source>
      <translation>Ortak tarih tasarrufu</translation>
    </message>
    <message>
      <source>Most that other dates could save</source>
      <translation>Başka tarihlerle en çok tasarruf</translation>
    </message>
    <message>
      <source>Extra order at or below</source>
      <translation>Ek sipariş noktası</translation>
    </message>
    <message>
      <source>Extra order up to</source>
      <translation>Ek siparişin hedef stoku</translation>
    </message>
    <message>
      <source>Expected demand</source>
      <translation>Beklenen talep</translation>
    </message>
    <message>
      <source>Expected closing stock</source>
      <translation>Beklenen dönem sonu stoku</translation>
    </message>
    <message>
      <source>In-stock chance</source>
      <translation>Stokta bulunma olasılığı</translation>
    </message>
    <message>
      <source>It is open in another program, such as Excel. Close it there, and try again</source>
      <translation>Excel gibi başka bir programda açık. Orada kapatıp yeniden deneyin</translation>
    </message>
    <message>
      <source>“{file}” is a folder, not a file</source>
      <translation>“{file}” bir dosya değil, klasör</translation>
    </message>
    <message>
      <source>There is no file “{file}”</source>
      <translation>“{file}” diye bir dosya yok</translation>
    </message>
    <message>
      <source>“{file}” cannot be read: {reason}</source>
      <translation>“{file}” okunamıyor: {reason}</translation>
    </message>
    <message>
      <source>“{file}” is larger than the limit of {limit} MB</source>
      <translation>“{file}”, {limit} MB sınırından büyük</translation>
    </message>
    <message>
      <source>“{encoding}” is not a known text encoding</source>
      <translation>“{encoding}” bilinen bir metin kodlaması değil</translation>
    </message>
    <message>
      <source>Line {line} is not {encoding} text. Save the file as UTF-8.</source>
      <translation>Satır {line}, {encoding} metni değil. Dosyayı UTF-8 olarak kaydedin.</translation>
    </message>
    <message>
      <source>This is a workbook, not a scenario file. Import it instead.</source>
      <translation>Bu bir senaryo dosyası değil, çalışma kitabı. Açmak yerine içe aktarın.</translation>
    </message>
    <message>
      <source>The file is empty</source>
      <translation>Dosya boş</translation>
    </message>
    <message>
      <source>This is not a scenario file: it does not begin with a brace</source>
      <translation>Bu bir senaryo dosyası değil: süslü parantezle başlamıyor</translation>
    </message>
    <message>
      <source>The file's brackets are nested too deeply for a scenario</source>
      <translation>Dosyadaki parantezler bir senaryo için fazla iç içe</translation>
    </message>
    <message>
      <source>The file holds a number with too many digits</source>
      <translation>Dosyada basamak sayısı çok fazla olan bir sayı var</translation>
    </message>
    <message>
      <source>The file is cut off: it ends unfinished on line {line}</source>
      <translation>Dosya yarıda kesilmiş: satır {line} üzerinde tamamlanmadan bitiyor</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: there is one comma too many</source>
      <translation>Satır {line}, sütun {column}: fazladan bir virgül var</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: this is not valid JSON near “{text}” ({reason})</source>
      <translation>Satır {line}, sütun {column}: “{text}” yakınında JSON geçersiz ({reason})</translation>
    </message>
    <message>
      <source>This is not a scenario file: a group has {count:,} keys</source>
      <translation>Bu bir senaryo dosyası değil: bir grupta {count:,} anahtar var</translation>
    </message>
    <message>
      <source>is longer than the limit of {limit:,}</source>
      <translation>{limit:,} sınırından uzun</translation>
    </message>
    <message>
      <source>“{id}”: the key “{key}” is given twice</source>
      <translation>“{id}”: “{key}” anahtarı iki kez verilmiş</translation>
    </message>
    <message>
      <source>The key “{key}” is given twice: as {first} and as {second}</source>
      <translation>“{key}” anahtarı iki kez verilmiş: {first} ve {second}</translation>
    </message>
    <message>
      <source>format: is missing. A scenario file holds "format": {now}.</source>
      <translation>format: eksik. Senaryo dosyasında "format": {now} bulunur.</translation>
    </message>
    <message>
      <source>format: must be a whole number from 1, not {value}</source>
      <translation>format: 1 veya daha büyük bir tam sayı olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>This file has the newer format {found}, and this Restock reads up to format {known}. Update Restock to open it.</source>
      <translation>Bu dosya daha yeni bir biçimde (format {found}); bu Restock en çok format {known} okuyabilir. Açmak için Restock'u güncelleyin.</translation>
    </message>
    <message>
      <source>a list of more than {limit:,} entries</source>
      <translation>{limit:,} kayıttan uzun bir liste</translation>
    </message>
    <message>
      <source>more than {limit} MB</source>
      <translation>{limit} MB'tan fazla veri</translation>
    </message>
    <message>
      <source>The file would hold {excess}, and could not be opened again. Split the items over several scenarios.</source>
      <translation>Dosya {excess} içerir ve yeniden açılamazdı. Ürünleri birkaç senaryoya bölün.</translation>
    </message>
    <message>
      <source>There is no item “{id}” with sales to borrow.</source>
      <translation>Satışları ödünç alınabilecek “{id}” diye bir ürün yok.</translation>
    </message>
    <message>
      <source>Sales can change by −99% to +10,000%.</source>
      <translation>Satışlar −%99 ile +%10.000 arasında değişebilir.</translation>
    </message>
    <message>
      <source>The price must be above 0.</source>
      <translation>Fiyat 0'dan büyük olmalıdır.</translation>
    </message>
    <message>
      <source>The price can be cut by up to 99%.</source>
      <translation>Fiyat en çok %99 indirilebilir.</translation>
    </message>
    <message>
      <source>Promotions go into a scenario with dates. Import the sales first.</source>
      <translation>Kampanyalar tarihli bir senaryoya eklenir. Önce satışları içe aktarın.</translation>
    </message>
    <message>
      <source>The promotion ends before it begins.</source>
      <translation>Kampanya başlamadan bitiyor.</translation>
    </message>
    <message>
      <source>The date is far from all the others.</source>
      <translation>Tarih diğerlerinin hepsinden çok uzak.</translation>
    </message>
    <message>
      <source>None of these items is forecast from sales. Type over the forecast instead.</source>
      <translation>Bu ürünlerin hiçbiri satışlardan tahmin edilmiyor. Bunun yerine tahminin üzerine yazın.</translation>
    </message>
    <message>
      <source>There are no past promotions to learn from. Give the change in sales.</source>
      <translation>Öğrenilecek geçmiş kampanya yok. Satışlardaki değişimi girin.</translation>
    </message>
    <message>
      <source>There are no past price changes to learn from. Give the change in sales.</source>
      <translation>Öğrenilecek geçmiş fiyat değişikliği yok. Satışlardaki değişimi girin.</translation>
    </message>
    <message>
      <source>These items have no past prices: {ids}. Give the change in sales.</source>
      <translation>Bu ürünlerin geçmiş fiyatı yok: {ids}. Satışlardaki değişimi girin.</translation>
    </message>
    <message>
      <source>It was out of stock</source>
      <translation>Stokta yoktu</translation>
    </message>
    <message>
      <source>It was a one-off</source>
      <translation>Tek seferlikti</translation>
    </message>
    <message>
      <source>It can happen again</source>
      <translation>Yine olabilir</translation>
    </message>
    <message>
      <source>Nobody wanted it</source>
      <translation>Talep yoktu</translation>
    </message>
    <message>
      <source>It has stopped selling</source>
      <translation>Artık satılmıyor</translation>
    </message>
    <message>
      <source>It will last</source>
      <translation>Kalıcı</translation>
    </message>
    <message>
      <source>It is over</source>
      <translation>Sona erdi</translation>
    </message>
    <message>
      <source>period {period}</source>
      <translation>{period}. dönem</translation>
    </message>
    <message>
      <source>It sold {sold:,} in the period of {date}, where {usual:,} is usual: probably one large order or a typing error. The forecast leaves it out.</source>
      <translation>Olağan satış {usual:,} iken {date} döneminde {sold:,} satıldı: büyük olasılıkla tek bir büyük sipariş ya da yazım hatası. Tahmin bunu dışarıda bırakıyor.</translation>
    </message>
    <message>
      <source>It sold nothing for {count} periods from {date}, and then sold again: probably a gap in supply. The forecast leaves it out.</source>
      <translation>{date} itibarıyla {count} dönem hiç satılmadı, sonra yeniden satıldı: büyük olasılıkla tedarik kesintisi. Tahmin bunu dışarıda bırakıyor.</translation>
    </message>
    <message>
      <source>a new customer or a promotion</source>
      <translation>yeni bir müşteri ya da kampanya</translation>
    </message>
    <message>
      <source>a lost customer or short supply</source>
      <translation>kaybedilen bir müşteri ya da yetersiz tedarik</translation>
    </message>
    <message>
      <source>Since {date} it has sold {sold:,} a period, after {usual:,}: perhaps {cause}. The forecast follows the new level.</source>
      <translation>Dönem başına satış {usual:,} iken {date} itibarıyla {sold:,} oldu: nedeni {cause} olabilir. Tahmin yeni düzeyi izliyor.</translation>
    </message>
    <message>
      <source>It has sold nothing since {date}, after {usual:,} a period. {cause} The forecast is down to {now:,}.</source>
      <translation>Dönem başına {usual:,} satılırken {date} itibarıyla hiç satılmadı. {cause} Tahmin {now:,} düzeyine indi.</translation>
    </message>
    <message>
      <source>It is in stock, so it has probably stopped selling.</source>
      <translation>Stokta var; büyük olasılıkla artık satılmıyor.</translation>
    </message>
    <message>
      <source>No stock is on record, so it may only have run out.</source>
      <translation>Kayıtlı stok yok; yalnızca tükenmiş olabilir.</translation>
    </message>
    <message>
      <source>The sheet gives no order cost. Enter one for the items that lack it.</source>
      <translation>Tabloda sipariş maliyeti yok. Eksik olan ürünler için bir değer girin.</translation>
    </message>
    <message>
      <source>The sheet gives no holding cost. Enter one for the items that lack it.</source>
      <translation>Tabloda elde tutma maliyeti yok. Eksik olan ürünler için bir değer girin.</translation>
    </message>
    <message>
      <source>The sheet gives no shortage cost or service target. Enter one for the items that lack it.</source>
      <translation>Tabloda stoksuzluk maliyeti veya hizmet hedefi yok. Eksik olan ürünler için birini girin.</translation>
    </message>
    <message>
      <source>No item of the open scenario is in the column “{header}”, which has: {ids}</source>
      <translation>Açık senaryonun hiçbir ürünü “{header}” sütununda yok. Sütundakiler: {ids}</translation>
    </message>
    <message>
      <source>No item of the open scenario is in the sheet, and it has no forecasts for new ones.</source>
      <translation>Tabloda açık senaryonun hiçbir ürünü yok; yeni ürünler için tahmin de yok.</translation>
    </message>
    <message>
      <source>The sheet has no forecasts or sales. Import those first, and then this sheet into them.</source>
      <translation>Tabloda tahmin veya satış yok. Önce onları, sonra üzerlerine bu tabloyu içe aktarın.</translation>
    </message>
    <message>
      <source>No forecasts were found. Check the header row, the layout and the columns.</source>
      <translation>Tahmin bulunamadı. Başlık satırını, yerleşimi ve sütunları kontrol edin.</translation>
    </message>
    <message>
      <source>Item “{item}” replaces “{old}”, but there is no such item.</source>
      <translation>“{item}” ürünü “{old}” yerine geçiyor, ancak böyle bir ürün yok.</translation>
    </message>
    <message>
      <source>Item “{item}” cannot be planned as it is: {cause}</source>
      <translation>“{item}” ürünü bu haliyle planlanamaz: {cause}</translation>
    </message>
    <message>
      <source>There is no term “{key}”.</source>
      <translation>“{key}” diye bir koşul yok.</translation>
    </message>
    <message>
      <source>The item is not in the scenario and has no forecast, so it is left out.</source>
      <translation>Ürün senaryoda yok ve tahmini de olmadığı için alınmadı.</translation>
    </message>
    <message>
      <source>The item has no forecast, so it is left out.</source>
      <translation>Ürün, tahmini olmadığı için alınmadı.</translation>
    </message>
    <message>
      <source>An order placed in this period is not in the sheet, and stays open.</source>
      <translation>Bu dönem verilen bir sipariş tabloda yok ve açık kalıyor.</translation>
    </message>
    <message>
      <source>The item has no supplier, so this is not used.</source>
      <translation>Ürünün tedarikçisi olmadığı için bu değer kullanılmadı.</translation>
    </message>
    <message>
      <source>{term} differs from the supplier's first value, which is kept.</source>
      <translation>{term}, tedarikçinin ilk değerinden farklı; ilk değer korundu.</translation>
    </message>
    <message>
      <source>A total is left out.</source>
      <translation>Bir toplam alınmadı.</translation>
    </message>
    <message>
      <source>The header again</source>
      <translation>Yinelenen başlık</translation>
    </message>
    <message>
      <source>The row is the sum of the rows beside it, and is left out as a subtotal.</source>
      <translation>Satır, yanındaki satırların toplamıdır ve ara toplam olarak dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>A total</source>
      <translation>Bir toplam</translation>
    </message>
    <message>
      <source>The row has more cells than the header. A number or text with “{separator}” in it must be in quotation marks.</source>
      <translation>Satırda başlıktan daha çok hücre var. İçinde “{separator}” geçen sayı veya metin tırnak içinde olmalıdır.</translation>
    </message>
    <message>
      <source>The last row is short: the file may be cut off.</source>
      <translation>Son satır kısa: dosya yarıda kesilmiş olabilir.</translation>
    </message>
    <message>
      <source>Forecasts replaced</source>
      <translation>Değiştirilen tahminler</translation>
    </message>
    <message>
      <source>Sales histories changed</source>
      <translation>Değişen satış geçmişleri</translation>
    </message>
    <message>
      <source>Past forecasts changed</source>
      <translation>Değişen geçmiş tahminler</translation>
    </message>
    <message>
      <source>Prices and promotions changed</source>
      <translation>Değişen fiyat ve kampanyalar</translation>
    </message>
    <message>
      <source>Stock changed</source>
      <translation>Değişen stoklar</translation>
    </message>
    <message>
      <source>Open orders changed</source>
      <translation>Değişen açık siparişler</translation>
    </message>
    <message>
      <source>{what}: {count:,} ({examples})</source>
      <translation>{what}: {count:,} ({examples})</translation>
    </message>
    <message>
      <source>Items added</source>
      <translation>Eklenen ürünler</translation>
    </message>
    <message>
      <source>In the sheet, but matching no item</source>
      <translation>Tabloda olup hiçbir ürünle eşleşmeyenler</translation>
    </message>
    <message>
      <source>{term} changed</source>
      <translation>{term} değişti</translation>
    </message>
    <message>
      <source>Suppliers added or changed</source>
      <translation>Eklenen veya değişen tedarikçiler</translation>
    </message>
    <message>
      <source>Items that are not in the sheet</source>
      <translation>Tabloda olmayan ürünler</translation>
    </message>
    <message>
      <source>{item} from {old:,} to {new:,}</source>
      <translation>{item} {old:,} iken {new:,}</translation>
    </message>
    <message>
      <source>{header} ({values})</source>
      <translation>{header} ({values})</translation>
    </message>
    <message>
      <source>No column is clearly “{meaning}”. Choose it.</source>
      <translation>Hiçbir sütun açıkça “{meaning}” değil. Sütunu seçin.</translation>
    </message>
    <message>
      <source>Any of these could be “{meaning}”: {headers}. Choose one.</source>
      <translation>Bunlardan herhangi biri “{meaning}” olabilir: {headers}. Birini seçin.</translation>
    </message>
    <message>
      <source>The sheet has no row {row}.</source>
      <translation>Tabloda satır {row} yok.</translation>
    </message>
    <message>
      <source>A column cannot mean “{meaning}”.</source>
      <translation>Bir sütun “{meaning}” anlamına gelemez.</translation>
    </message>
    <message>
      <source>There are about as many items as lines. Is “{header}” the product?</source>
      <translation>Neredeyse satır sayısı kadar ürün var. Ürünü gösteren sütun “{header}” mı?</translation>
    </message>
    <message>
      <source>Every forecast is 0. Check the quantities and their dates.</source>
      <translation>Bütün tahminler 0. Miktarları ve tarihlerini denetleyin.</translation>
    </message>
    <message>
      <source>The item's forecast does not change: it is your own, or there are no past promotions or price changes to learn from. A column “uplift” can give the change in sales.</source>
      <translation>Ürünün tahmini değişmiyor: ya kendi tahmininiz ya da öğrenilecek geçmiş kampanya veya fiyat değişikliği yok. Satışlardaki değişim bir “artış” sütunuyla verilebilir.</translation>
    </message>
    <message>
      <source>The lead time is over nine months. If it is in days, say so.</source>
      <translation>Tedarik süresi dokuz aydan uzun. Gün cinsindense belirtin.</translation>
    </message>
    <message>
      <source>An order of the item is due over two years from now, or ago.</source>
      <translation>Ürünün bir siparişinin termini bugünden iki yıldan fazla uzakta.</translation>
    </message>
    <message>
      <source>“{text}” is not a number of units.</source>
      <translation>“{text}” bir adet değeri değil.</translation>
    </message>
    <message>
      <source>A negative forecast is read as 0.</source>
      <translation>Negatif tahmin 0 olarak okundu.</translation>
    </message>
    <message>
      <source>The forecast is above the limit of {limit:,} a period.</source>
      <translation>Tahmin, dönem başına {limit:,} sınırını aşıyor.</translation>
    </message>
    <message>
      <source>{term} differs from the item's first value, which is kept.</source>
      <translation>{term}, ürünün ilk değerinden farklı; ilk değer korundu.</translation>
    </message>
    <message>
      <source>There must be one due date for each open order.</source>
      <translation>Her açık sipariş için bir teslim tarihi olmalıdır.</translation>
    </message>
    <message>
      <source>An order of the item is due before it was placed.</source>
      <translation>Ürünün bir siparişinin termini sipariş tarihinden önce.</translation>
    </message>
    <message>
      <source>The forecast stops early, so the item ends there.</source>
      <translation>Tahmin erken bittiği için ürün de orada bitiyor.</translation>
    </message>
    <message>
      <source>The forecast stops early, so later periods stay as they are.</source>
      <translation>Tahmin erken bittiği için sonraki dönemler olduğu gibi kalıyor.</translation>
    </message>
    <message>
      <source>Periods in which the item has no row keep their forecast.</source>
      <translation>Ürünün satırı olmayan dönemlerin tahmini korunur.</translation>
    </message>
    <message>
      <source>A blank forecast is read as 0.</source>
      <translation>Boş tahmin 0 olarak okundu.</translation>
    </message>
    <message>
      <source>Periods in which the item has no row have no demand.</source>
      <translation>Ürünün satırı olmayan dönemlerde talep sıfır sayıldı.</translation>
    </message>
    <message>
      <source>Returns beyond a period's sales are taken off the sales before.</source>
      <translation>Dönemin satışını aşan iadeler önceki satışlardan düşülür.</translation>
    </message>
    <message>
      <source>“{text}” is not a length of time.</source>
      <translation>“{text}” bir süre değil.</translation>
    </message>
    <message>
      <source>These rows are the history from which the forecast was made, and are left out.</source>
      <translation>Bu satırlar tahminin dayandığı geçmiştir ve dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>History, and no forecast</source>
      <translation>Tahmin değil, geçmiş</translation>
    </message>
    <message>
      <source>Prophet writes its fitted history too. If these rows include it, skip those periods.</source>
      <translation>Prophet, geçmişe uydurduğu değerleri de yazar. Bu satırlarda onlar da varsa o dönemleri atlayın.</translation>
    </message>
    <message>
      <source>Prophet's fitted history ends on some day shortly before {date}. Give the first date of the forecast.</source>
      <translation>Prophet'in uyarladığı geçmiş, {date} tarihinden kısa süre önce bitiyor. Tahminin ilk tarihini verin.</translation>
    </message>
    <message>
      <source>The rows before {date} are Prophet's fitted history, and are left out.</source>
      <translation>{date} öncesindeki satırlar Prophet'in geçmişe uydurduğu değerler olduğu için alınmadı.</translation>
    </message>
    <message>
      <source>{term} ({unit})</source>
      <translation>{term} ({unit})</translation>
    </message>
    <message>
      <source>Two columns are “{term}”. Delete one.</source>
      <translation>İki sütun “{term}”. Birini silin.</translation>
    </message>
    <message>
      <source>An exported grid keeps its units. Give this column its heading back.</source>
      <translation>Dışa aktarılan tablo birimlerini korur. Bu sütuna eski başlığını geri verin.</translation>
    </message>
    <message>
      <source>The item is not in the scenario, so its row is left out.</source>
      <translation>Ürün senaryoda yok, bu yüzden satırı atlandı.</translation>
    </message>
    <message>
      <source>It has more than one row.</source>
      <translation>Birden fazla satırı var.</translation>
    </message>
    <message>
      <source>“{header}” cannot be changed here, and is left out.</source>
      <translation>“{header}” burada değiştirilemez ve atlandı.</translation>
    </message>
    <message>
      <source>A blank is no count, so the stock stays as it is.</source>
      <translation>Boş hücre sayım değildir; stok olduğu gibi kalır.</translation>
    </message>
    <message>
      <source>“{text}” is not a number</source>
      <translation>“{text}” bir sayı değil</translation>
    </message>
    <message>
      <source>“{text}” is no value, so the term stays as it is.</source>
      <translation>“{text}” bir değer değil; koşul olduğu gibi kalır.</translation>
    </message>
    <message>
      <source>It holds money, not units</source>
      <translation>Adet değil, para içeriyor</translation>
    </message>
    <message>
      <source>It holds a length of time, not units</source>
      <translation>Adet değil, süre içeriyor</translation>
    </message>
    <message>
      <source>It does not hold units</source>
      <translation>Adet içermiyor</translation>
    </message>
    <message>
      <source>1 means all of it</source>
      <translation>1, tamamı demek</translation>
    </message>
    <message>
      <source>“{header}” is never more than “{whole}”. Does it come off it?</source>
      <translation>“{header}” hiçbir satırda “{whole}” değerini aşmıyor. Ondan düşülsün mü?</translation>
    </message>
    <message>
      <source>Yes: it is “{meaning}”</source>
      <translation>Evet: “{meaning}”</translation>
    </message>
    <message>
      <source>Leave “{label}” out</source>
      <translation>“{label}” dışarıda kalsın</translation>
    </message>
    <message>
      <source>The ids are whole numbers, so their “.0” is dropped.</source>
      <translation>Kodlar tam sayı olduğu için sonlarındaki “.0” atıldı.</translation>
    </message>
    <message>
      <source>The id is matched to the scenario's item that has zeros before it.</source>
      <translation>Kod, senaryoda başında sıfırlar bulunan ürünle eşleştirildi.</translation>
    </message>
    <message>
      <source>The id is a spreadsheet's error value.</source>
      <translation>Kod, bir elektronik tablo hata değeri.</translation>
    </message>
    <message>
      <source>A spreadsheet has rounded this id. Format the column as text, and save it again.</source>
      <translation>Elektronik tablo programı bu kodu yuvarlamış. Sütunu metin olarak biçimlendirip yeniden kaydedin.</translation>
    </message>
    <message>
      <source>The id differs from another only in case or accents, and is taken for a new item.</source>
      <translation>Kod, başka bir koddan yalnızca büyük/küçük harf veya aksanla ayrılıyor; yeni ürün sayıldı.</translation>
    </message>
    <message>
      <source>Supplier “{given}” is taken for “{id}”.</source>
      <translation>“{given}” tedarikçisi “{id}” olarak alındı.</translation>
    </message>
    <message>
      <source>An exported grid is read as item terms, by its own headings and with all its rows.</source>
      <translation>Dışa aktarılan tablo, kendi başlıklarıyla ve tüm satırlarıyla ürün koşulları olarak okunur.</translation>
    </message>
    <message>
      <source>New items take these from the firm's defaults: {terms}</source>
      <translation>Yeni ürünler şunları firmanın varsayılanlarından alır: {terms}</translation>
    </message>
    <message>
      <source>A delivery is due in this period, and is added to the count. Say so if the count includes it.</source>
      <translation>Bu dönem gelecek bir teslimat var ve sayıma eklenir. Sayım onu içeriyorsa belirtin.</translation>
    </message>
    <message>
      <source>Sheet “{name}”: {finding}</source>
      <translation>“{name}” sayfası: {finding}</translation>
    </message>
    <message>
      <source>Sheet “{name}” is read too, as: {role}</source>
      <translation>“{name}” sayfası da şu olarak okunur: {role}</translation>
    </message>
    <message>
      <source>At least one period must be kept.</source>
      <translation>En az bir dönem alınmalıdır.</translation>
    </message>
    <message>
      <source>The number of periods to skip cannot be negative.</source>
      <translation>Atlanacak dönem sayısı negatif olamaz.</translation>
    </message>
    <message>
      <source>Periods between the item's old forecast and the new have no demand.</source>
      <translation>Ürünün eski tahmini ile yenisi arasındaki dönemlerde talep sıfır sayıldı.</translation>
    </message>
    <message>
      <source>Poisson demand takes no spread, so this one is not used.</source>
      <translation>Poisson talebi sapma almadığı için bu değer kullanılmadı.</translation>
    </message>
    <message>
      <source>The item also has {term}, which is used in its place.</source>
      <translation>Üründe ayrıca {term} var; bunun yerine o kullanıldı.</translation>
    </message>
    <message>
      <source>A min and a max of 0 are read as no rule.</source>
      <translation>Min ve maks 0 ise kural yok sayılır.</translation>
    </message>
    <message>
      <source>A current rule needs both its min and its max, so this is not used.</source>
      <translation>Mevcut kural için hem min hem maks gerektiğinden bu değer kullanılmadı.</translation>
    </message>
    <message>
      <source>An open order with no due date is taken to arrive one lead time after it was placed.</source>
      <translation>Teslim tarihi olmayan açık siparişin, verildikten bir tedarik süresi sonra geleceği varsayılır.</translation>
    </message>
    <message>
      <source>An open order with no due date is taken to have been placed in the last period.</source>
      <translation>Teslim tarihi olmayan açık siparişin geçen dönem verildiği varsayıldı.</translation>
    </message>
    <message>
      <source>Where the spread is blank, it is the same share of the forecast as elsewhere.</source>
      <translation>Sapmanın boş olduğu yerlerde, tahmine oranı diğer dönemlerle aynı alındı.</translation>
    </message>
    <message>
      <source>There is no column “{name}”, only: {headers}</source>
      <translation>“{name}” diye bir sütun yok. Var olanlar: {headers}</translation>
    </message>
    <message>
      <source>{label} (lines: {lines:,}, units: {units:,.10g})</source>
      <translation>{label} (satır: {lines:,}, adet: {units:,.10g})</translation>
    </message>
    <message>
      <source>Sales have a minus sign here, and are read without it.</source>
      <translation>Burada satışlar eksi işaretli; işaretsiz okunur.</translation>
    </message>
    <message>
      <source>“{header}” is “{label}”</source>
      <translation>“{header}” değeri “{label}”</translation>
    </message>
    <message>
      <source>Marked in “{header}”</source>
      <translation>“{header}” sütununda işaretli</translation>
    </message>
    <message>
      <source>No minus sign</source>
      <translation>Eksi işareti yok</translation>
    </message>
    <message>
      <source>The item has no pack size, so a pack counts as one unit.</source>
      <translation>Ürünün paket boyutu yok; bu yüzden bir paket bir adet sayılır.</translation>
    </message>
    <message>
      <source>A date far from the others</source>
      <translation>Diğerlerinden çok uzak bir tarih</translation>
    </message>
    <message>
      <source>Outside the periods that are read</source>
      <translation>Okunan dönemlerin dışında</translation>
    </message>
    <message>
      <source>In a period that the file covers only in part</source>
      <translation>Dosyanın yalnızca bir kısmını kapsadığı bir dönemde</translation>
    </message>
    <message>
      <source>In a period that was out of stock</source>
      <translation>Stoksuz kalınan bir dönemde</translation>
    </message>
    <message>
      <source>Blanks above the first number are not periods.</source>
      <translation>İlk sayının üstündeki boşluklar dönem sayılmadı.</translation>
    </message>
    <message>
      <source>A row with no forecast is left out.</source>
      <translation>Tahmini olmayan satır alınmadı.</translation>
    </message>
    <message>
      <source>No quantity</source>
      <translation>Miktar yok</translation>
    </message>
    <message>
      <source>There is no date or period here, so the row is left out.</source>
      <translation>Burada tarih veya dönem olmadığı için satır alınmadı.</translation>
    </message>
    <message>
      <source>No date</source>
      <translation>Tarih yok</translation>
    </message>
    <message>
      <source>The bounds are the wrong way round.</source>
      <translation>Alt ve üst sınır ters verilmiş.</translation>
    </message>
    <message>
      <source>The bounds must be of one interval, from 1% to below 100%.</source>
      <translation>Sınırlar tek bir aralığa ait olmalıdır; aralık en az %1 olmalı ve %100'ün altında kalmalıdır.</translation>
    </message>
    <message>
      <source>The spread (sd) is taken from these bounds, as an interval of {percent:g}%.</source>
      <translation>Sapma (sd), bu sınırlar %{percent:g} aralığı sayılarak hesaplandı.</translation>
    </message>
    <message>
      <source>“{text}” is no sell-by date, so this stock counts as fresh.</source>
      <translation>“{text}” bir son kullanma tarihi değil; bu stok taze sayılır.</translation>
    </message>
    <message>
      <source>Stock that is past its sell-by date is left out.</source>
      <translation>Son kullanma tarihi geçmiş stok dışarıda bırakıldı.</translation>
    </message>
    <message>
      <source>Not imported</source>
      <translation>Aktarılmaz</translation>
    </message>
    <message>
      <source>Date or period</source>
      <translation>Tarih veya dönem</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Yıl</translation>
    </message>
    <message>
      <source>Sold</source>
      <translation>Satılan</translation>
    </message>
    <message>
      <source>Past forecast</source>
      <translation>Geçmiş tahmin</translation>
    </message>
    <message>
      <source>Out of stock</source>
      <translation>Stok yok</translation>
    </message>
    <message>
      <source>Lower bound</source>
      <translation>Alt sınır</translation>
    </message>
    <message>
      <source>Upper bound</source>
      <translation>Üst sınır</translation>
    </message>
    <message>
      <source>Open orders due</source>
      <translation>Açık sipariş termini</translation>
    </message>
    <message>
      <source>The date or period number in which each open order arrives.</source>
      <translation>Her açık siparişin geleceği tarih veya dönem numarası.</translation>
    </message>
    <message>
      <source>Sell-by date</source>
      <translation>Son kullanma tarihi</translation>
    </message>
    <message>
      <source>Date ordered</source>
      <translation>Sipariş verilen tarih</translation>
    </message>
    <message>
      <source>Already received</source>
      <translation>Teslim alınmış olan</translation>
    </message>
    <message>
      <source>Status or type</source>
      <translation>Durum veya tür</translation>
    </message>
    <message>
      <source>Mark to leave out</source>
      <translation>Dışarıda bırakma işareti</translation>
    </message>
    <message>
      <source>Unit of measure</source>
      <translation>Ölçü birimi</translation>
    </message>
    <message>
      <source>Units in the measure</source>
      <translation>Ölçüdeki adet</translation>
    </message>
    <message>
      <source>Returned or cancelled</source>
      <translation>İade veya iptal edilen</translation>
    </message>
    <message>
      <source>Amount, minus for a return</source>
      <translation>Tutar; iadede eksi</translation>
    </message>
    <message>
      <source>Not usable</source>
      <translation>Kullanılamaz</translation>
    </message>
    <message>
      <source>Available</source>
      <translation>Kullanılabilir</translation>
    </message>
    <message>
      <source>Was in stock</source>
      <translation>Stokta vardı</translation>
    </message>
    <message>
      <source>Units that the cost is for</source>
      <translation>Maliyetin ait olduğu adet</translation>
    </message>
    <message>
      <source>Price in the period</source>
      <translation>Dönemdeki fiyat</translation>
    </message>
    <message>
      <source>Promotion</source>
      <translation>Kampanya</translation>
    </message>
    <message>
      <source>Expected change in sales</source>
      <translation>Satışlarda beklenen değişim</translation>
    </message>
    <message>
      <source>Last day</source>
      <translation>Son gün</translation>
    </message>
    <message>
      <source>Sales history</source>
      <translation>Satış geçmişi</translation>
    </message>
    <message>
      <source>Stock</source>
      <translation>Stok</translation>
    </message>
    <message>
      <source>Open orders</source>
      <translation>Açık siparişler</translation>
    </message>
    <message>
      <source>Item terms</source>
      <translation>Ürün koşulları</translation>
    </message>
    <message>
      <source>Past forecasts</source>
      <translation>Geçmiş tahminler</translation>
    </message>
    <message>
      <source>Promotions</source>
      <translation>Kampanyalar</translation>
    </message>
    <message>
      <source>Date received</source>
      <translation>Teslim alma tarihi</translation>
    </message>
    <message>
      <source>The scenario's periods have no dates. Give the date of period 1 first.</source>
      <translation>Senaryonun dönemlerinin tarihi yok. Önce 1. dönemin tarihini verin.</translation>
    </message>
    <message>
      <source>No column names the supplier or the item.</source>
      <translation>Hiçbir sütun tedarikçiyi veya ürünü belirtmiyor.</translation>
    </message>
    <message>
      <source>A line that is of none of your suppliers is left out.</source>
      <translation>Tedarikçilerinizden hiçbirine ait olmayan satır dışarıda bırakıldı.</translation>
    </message>
    <message>
      <source>No line has both dates and one of your suppliers.</source>
      <translation>Hiçbir satırda hem iki tarih hem de tedarikçilerinizden biri yok.</translation>
    </message>
    <message>
      <source>The list needs a row of headers.</source>
      <translation>Listede bir başlık satırı olmalı.</translation>
    </message>
    <message>
      <source>“{text}” is not one of: {choices}</source>
      <translation>“{text}” şunlardan biri değil: {choices}</translation>
    </message>
    <message>
      <source>Day and month could be in either order. Say which comes first.</source>
      <translation>Gün ve ay iki sırayla da okunabilir. Hangisinin önce geldiğini belirtin.</translation>
    </message>
    <message>
      <source>An order that has not been received is left out.</source>
      <translation>Teslim alınmamış sipariş dışarıda bırakıldı.</translation>
    </message>
    <message>
      <source>“{text}” is no date, so its line is left out.</source>
      <translation>“{text}” bir tarih değil; satırı dışarıda bırakıldı.</translation>
    </message>
    <message>
      <source>A receipt before its order is left out.</source>
      <translation>Siparişinden önceki teslim alma dışarıda bırakıldı.</translation>
    </message>
    <message>
      <source>The sheet has several periods, and no dates tell which is to be closed.</source>
      <translation>Tabloda birkaç dönem var ve hangisinin kapatılacağını gösteren tarih yok.</translation>
    </message>
    <message>
      <source>None of these is the id of an item: {ids}</source>
      <translation>Bunların hiçbiri ürün kodu değil: {ids}</translation>
    </message>
    <message>
      <source>The item is not in the scenario, so its sales are left out.</source>
      <translation>Ürün senaryoda yok; satışları dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>More came back than was sold. It goes back into stock, and the sales are 0.</source>
      <translation>İadeler satışlardan fazla. Fazlası stoğa döner ve satış 0 olur.</translation>
    </message>
    <message>
      <source>Items without a row sold nothing: {ids} ({count:,} in all)</source>
      <translation>Satırı olmayan ürünler hiç satmadı: {ids} (toplam {count:,})</translation>
    </message>
    <message>
      <source>It holds a total over many periods</source>
      <translation>Birçok dönemin toplamını içeriyor</translation>
    </message>
    <message>
      <source>Beside customers, these are their orders and no supply</source>
      <translation>Müşterilerin yanında bunlar tedarik değil, onların siparişleridir</translation>
    </message>
    <message>
      <source>It may hold a quantity or a cost</source>
      <translation>Miktar da maliyet de içeriyor olabilir</translation>
    </message>
    <message>
      <source>a price of 0 or more</source>
      <translation>0 veya daha büyük bir fiyat</translation>
    </message>
    <message>
      <source>yes, no, or a share from 0 to 1</source>
      <translation>evet, hayır ya da 0 ile 1 arasında bir oran</translation>
    </message>
    <message>
      <source>a percentage such as +40%</source>
      <translation>+%40 gibi bir yüzde</translation>
    </message>
    <message>
      <source>“{text}” is not {wanted}.</source>
      <translation>“{text}”, {wanted} değil.</translation>
    </message>
    <message>
      <source>The promotion has no date.</source>
      <translation>Kampanyanın tarihi yok.</translation>
    </message>
    <message>
      <source>The sheet has no lines beneath its header.</source>
      <translation>Tabloda başlığın altında satır yok.</translation>
    </message>
    <message>
      <source>a date</source>
      <translation>bir tarih</translation>
    </message>
    <message>
      <source>None of the lines is a sale.</source>
      <translation>Satırların hiçbiri satış değil.</translation>
    </message>
    <message>
      <source>There are more items than the limit of {limit:,}</source>
      <translation>Ürün sayısı {limit:,} sınırını aşıyor</translation>
    </message>
    <message>
      <source>“{text}” is not a date or period like the others.</source>
      <translation>“{text}”, diğerleri gibi bir tarih veya dönem değil.</translation>
    </message>
    <message>
      <source>This cannot be converted, as the length of a period is not known. Choose it.</source>
      <translation>Dönemin uzunluğu bilinmediği için bu dönüştürülemiyor. Uzunluğu seçin.</translation>
    </message>
    <message>
      <source>The demand is shared out evenly over the periods.</source>
      <translation>Talep dönemlere eşit dağıtılır.</translation>
    </message>
    <message>
      <source>The sheet does not say what it is: a forecast, a sales history, stock, open orders or item terms. Choose one. The likeliest is “{role}”.</source>
      <translation>Tablo ne olduğunu söylemiyor: tahmin, satış geçmişi, stok, açık siparişler veya ürün koşulları. Birini seçin. En olası olan “{role}”.</translation>
    </message>
    <message>
      <source>The dates are past, but the sheet is read as a forecast. If it holds sales, read it as a sales history.</source>
      <translation>Tarihler geçmişte, ancak tablo tahmin olarak okunuyor. Satış içeriyorsa satış geçmişi olarak okuyun.</translation>
    </message>
    <message>
      <source>Another table begins here, and is left out.</source>
      <translation>Burada başka bir tablo başlıyor ve dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>The row is hidden in the workbook, and is read like the others.</source>
      <translation>Satır çalışma kitabında gizli ve diğerleri gibi okunur.</translation>
    </message>
    <message>
      <source>Hidden in the workbook, and read like the others.</source>
      <translation>Çalışma kitabında gizli ve diğerleri gibi okunur.</translation>
    </message>
    <message>
      <source>Only one column can be “{meaning}”.</source>
      <translation>Yalnızca bir sütun “{meaning}” olabilir.</translation>
    </message>
    <message>
      <source>“{meaning}” does not fit this layout.</source>
      <translation>“{meaning}” bu yerleşime uymuyor.</translation>
    </message>
    <message>
      <source>The file is not Unicode. It is read as {encoding}, which gives “{text}”.</source>
      <translation>Dosya Unicode değil. {encoding} olarak okundu; sonuç: “{text}”.</translation>
    </message>
    <message>
      <source>{cause}, so “{header}” is left out.</source>
      <translation>{cause}; bu yüzden “{header}” dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>Not imported: {headers}</source>
      <translation>Aktarılmayanlar: {headers}</translation>
    </message>
    <message>
      <source>“{text}” is taken for the header.</source>
      <translation>“{text}” başlık olarak alındı.</translation>
    </message>
    <message>
      <source>The forecast is that of {model}. The sheet also has: {others}</source>
      <translation>{model} modelinin tahmini alındı. Tabloda şunlar da var: {others}</translation>
    </message>
    <message>
      <source>The sheet is read as the last one with these headers was.</source>
      <translation>Tablo, aynı başlıklı son tablo gibi okunur.</translation>
    </message>
    <message>
      <source>Repeats: only the first counts.</source>
      <translation>Yinelenenler: yalnızca ilki geçerli.</translation>
    </message>
    <message>
      <source>Repeats: only the last counts.</source>
      <translation>Yinelenenler: yalnızca sonuncusu geçerli.</translation>
    </message>
    <message>
      <source>An exact copy of an earlier entry counts once.</source>
      <translation>Önceki bir kaydın birebir kopyası bir kez sayıldı.</translation>
    </message>
    <message>
      <source>The item's rows differ in “{header}”, and are added up.</source>
      <translation>Ürünün satırları “{header}” bakımından farklı ve toplanır.</translation>
    </message>
    <message>
      <source>A repeat</source>
      <translation>Bir yineleme</translation>
    </message>
    <message>
      <source>Item “{item}” is repeated. Say whether to add its rows up, or which to keep.</source>
      <translation>“{item}” ürünü yineleniyor. Satırlarının toplanacağını ya da hangisinin tutulacağını belirtin.</translation>
    </message>
    <message>
      <source>Item “{item}” has rows that differ in “{header}”: {labels}. Choose the rows with one label, make that column the location or the id, or add the rows up.</source>
      <translation>“{item}” ürününün satırları “{header}” bakımından farklı: {labels}. Tek etiketli satırları seçin, o sütunu konum veya kod yapın ya da satırları toplayın.</translation>
    </message>
    <message>
      <source>No row has the label “{label}”, only: {labels}</source>
      <translation>Hiçbir satırda “{label}” etiketi yok; olanlar: {labels}</translation>
    </message>
    <message>
      <source>Another label in “{header}”</source>
      <translation>“{header}” sütununda başka bir etiket</translation>
    </message>
    <message>
      <source>A blank id is taken from the row above.</source>
      <translation>Boş kod, üstteki satırdan alındı.</translation>
    </message>
    <message>
      <source>There is no item id here, so its numbers are left out.</source>
      <translation>Burada ürün kodu olmadığı için sayılar alınmadı.</translation>
    </message>
    <message>
      <source>No item id</source>
      <translation>Ürün kodu yok</translation>
    </message>
    <message>
      <source>The periods have several columns each. Choose one of: {captions}</source>
      <translation>Her dönemin birkaç sütunu var. Şunlardan birini seçin: {captions}</translation>
    </message>
    <message>
      <source>Sheet “{name}” is read, and not: {others}</source>
      <translation>“{name}” sayfası okundu. Okunmayanlar: {others}</translation>
    </message>
    <message>
      <source>These sheets are not read: {others}</source>
      <translation>Şu sayfalar okunmaz: {others}</translation>
    </message>
    <message>
      <source>The workbook has no sheet of cells.</source>
      <translation>Çalışma kitabında hücre içeren sayfa yok.</translation>
    </message>
    <message>
      <source>The sheet is empty</source>
      <translation>Sayfa boş</translation>
    </message>
    <message>
      <source>There is no sheet “{name}”, only: {names}</source>
      <translation>“{name}” diye bir sayfa yok. Var olanlar: {names}</translation>
    </message>
    <message>
      <source>Lines: {lines:,} read, {counted:,} counted</source>
      <translation>Satırlar: {lines:,} okundu, {counted:,} sayıldı</translation>
    </message>
    <message>
      <source>{lines:,} (units: {units:,.12g})</source>
      <translation>{lines:,} (adet: {units:,.12g})</translation>
    </message>
    <message>
      <source>Lines left out: {count}. {reason}</source>
      <translation>Dışarıda bırakılan satırlar: {count}. {reason}</translation>
    </message>
    <message>
      <source>Items: {count:,}</source>
      <translation>Ürün sayısı: {count:,}</translation>
    </message>
    <message>
      <source>Units: {units:,.12g}</source>
      <translation>Adet: {units:,.12g}</translation>
    </message>
    <message>
      <source>Units: {units:,.12g}, from {read:,.12g} on the lines counted</source>
      <translation>Adet: {units:,.12g}; sayılan satırlarda {read:,.12g}</translation>
    </message>
    <message>
      <source>Committed: {units:,.12g}. Plans start from the rest.</source>
      <translation>Ayrılmış: {units:,.12g}. Planlar kalandan başlar.</translation>
    </message>
    <message>
      <source>Dates: {first} to {last}</source>
      <translation>Tarihler: {first} – {last}</translation>
    </message>
    <message>
      <source>{meaning} = {headers}</source>
      <translation>{meaning} = {headers}</translation>
    </message>
    <message>
      <source>Columns taken: {columns}</source>
      <translation>Alınan sütunlar: {columns}</translation>
    </message>
    <message>
      <source>Columns left out: {columns}</source>
      <translation>Dışarıda bırakılan sütunlar: {columns}</translation>
    </message>
    <message>
      <source>The headers are those of {system}.</source>
      <translation>Başlıklar {system} başlıklarıdır.</translation>
    </message>
    <message>
      <source>The item has a bad cell</source>
      <translation>Ürünün hatalı bir hücresi var</translation>
    </message>
    <message>
      <source>The item is not in the scenario</source>
      <translation>Ürün senaryoda yok</translation>
    </message>
    <message>
      <source>Linen, 2 m</source>
      <translation>Keten, 2 m</translation>
    </message>
    <message>
      <source>Cotton thread</source>
      <translation>Pamuk ipliği</translation>
    </message>
    <message>
      <source>Mill</source>
      <translation>Dokumacı</translation>
    </message>
    <message>
      <source>Give each item one row of the first sheet, and write over the two examples.</source>
      <translation>İlk sayfada her ürüne bir satır ayırın ve iki örneğin üzerine yazın.</translation>
    </message>
    <message>
      <source>The dated columns hold the forecast. Days and months work as well as weeks.</source>
      <translation>Tarihli sütunlar tahmin içindir. Hafta yerine gün veya ay da kullanılabilir.</translation>
    </message>
    <message>
      <source>Only the item id and the forecast are needed here: costs can be typed when importing.</source>
      <translation>Burada yalnızca ürün kodu ve tahmin gereklidir: maliyetler içe aktarırken yazılabilir.</translation>
    </message>
    <message>
      <source>Leave blank, or delete, any column that you do not need.</source>
      <translation>Gerek duymadığınız sütunları boş bırakın veya silin.</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Yardım</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Sütun</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Anlamı</translation>
    </message>
    <message>
      <source>“{text}” is read as a blank.</source>
      <translation>“{text}” boş sayıldı.</translation>
    </message>
    <message>
      <source>A note is cut to {limit:,} letters.</source>
      <translation>Not {limit:,} harfe kısaltıldı.</translation>
    </message>
    <message>
      <source>The cost is converted to a cost for each period.</source>
      <translation>Maliyet, dönem başına maliyete dönüştürülür.</translation>
    </message>
    <message>
      <source>A holding rate below 1 is a share: 0.2 is 20% a year.</source>
      <translation>1'den küçük elde tutma oranı kesir sayıldı: 0,2 yılda %20 demektir.</translation>
    </message>
    <message>
      <source>A cv of 10 or more is read as per cent: 25 is 0.25.</source>
      <translation>10 veya daha büyük cv yüzde olarak okundu: 25, 0,25 demektir.</translation>
    </message>
    <message>
      <source>The periods have no dates, so each is taken to be this cell's unit of time.</source>
      <translation>Dönemler tarihsiz olduğu için her dönem bu hücredeki zaman birimi kadar sayıldı.</translation>
    </message>
    <message>
      <source>The time is converted to whole periods, rounding up.</source>
      <translation>Süre, yukarı yuvarlanarak tam döneme çevrildi.</translation>
    </message>
    <message>
      <source>“{text}” is not a list such as 100: 3.6; 500: 3.2.</source>
      <translation>“{text}”, 100: 3,6; 500: 3,2 gibi bir liste değil.</translation>
    </message>
    <message>
      <source>An overdue order is taken to arrive in period 1.</source>
      <translation>Geciken siparişin ilk dönemde geleceği varsayıldı.</translation>
    </message>
    <message>
      <source>Dates before the first period are left out.</source>
      <translation>İlk dönemden önceki tarihler alınmadı.</translation>
    </message>
    <message>
      <source>“{text}” is neither a period number nor a date.</source>
      <translation>“{text}” ne dönem numarası ne de tarih.</translation>
    </message>
    <message>
      <source>“{text}” is a date, but the periods have none.</source>
      <translation>“{text}” bir tarih, ancak dönemler tarihsiz.</translation>
    </message>
    <message>
      <source>Day and month could be in either order. The day is read first.</source>
      <translation>Gün ile ayın sırası belirsiz. Önce gün okundu.</translation>
    </message>
    <message>
      <source>Stock is rounded down to whole units.</source>
      <translation>Stok tam sayıya aşağı yuvarlandı.</translation>
    </message>
    <message>
      <source>Committed stock is rounded up to whole units.</source>
      <translation>Ayrılmış stok tam adede yukarı yuvarlanır.</translation>
    </message>
    <message>
      <source>A minimum order is rounded up to whole units.</source>
      <translation>En az sipariş, tam adede yukarı yuvarlanır.</translation>
    </message>
    <message>
      <source>A maximum order is rounded down to whole units.</source>
      <translation>En çok sipariş, tam adede aşağı yuvarlanır.</translation>
    </message>
    <message>
      <source>This is in packs, and the item has no pack size, so it is left out.</source>
      <translation>Bu koli cinsinden ve ürünün koli içi adedi yok; dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>This is in another measure than the demand, so it is left out.</source>
      <translation>Bu, talepten başka bir ölçüde; dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>The item has no pack size, so it is planned in packs.</source>
      <translation>Ürünün koli içi adedi yok; koli cinsinden planlanır.</translation>
    </message>
    <message>
      <source>Packs and thousands are converted to units.</source>
      <translation>Koliler ve binler adede dönüştürülür.</translation>
    </message>
    <message>
      <source>An open order is rounded down to whole units.</source>
      <translation>Açık sipariş, tam adede aşağı yuvarlanır.</translation>
    </message>
    <message>
      <source>None: go by the lead time</source>
      <translation>Hiçbiri: tedarik süresini kullan</translation>
    </message>
    <message>
      <source>Count “{label}”</source>
      <translation>“{label}” sayılsın</translation>
    </message>
    <message>
      <source>Take “{label}” off, as returns</source>
      <translation>“{label}” iade olarak düşülsün</translation>
    </message>
    <message>
      <source>“{header}” may change what a line means: {labels}. Say what to do with: {unknown}</source>
      <translation>“{header}” bir satırın anlamını değiştirebilir: {labels}. Şunlarla ne yapılacağını belirtin: {unknown}</translation>
    </message>
    <message>
      <source>Which are the sales? {minus:,} lines have a minus sign ({out:,.10g} units), and {plus:,} have none ({into:,.10g} units).</source>
      <translation>Satışlar hangileri? {minus:,} satır eksi işaretli ({out:,.10g} adet), {plus:,} satır işaretsiz ({into:,.10g} adet).</translation>
    </message>
    <message>
      <source>Plus, and minus is a return</source>
      <translation>Artılar; eksiler iade</translation>
    </message>
    <message>
      <source>Minus, and plus is a return</source>
      <translation>Eksiler; artılar iade</translation>
    </message>
    <message>
      <source>Minus, and plus is left out</source>
      <translation>Eksiler; artılar dışarıda</translation>
    </message>
    <message>
      <source>The lines are in different units: {labels}. Give the size of: {unknown}</source>
      <translation>Satırlar farklı birimlerde: {labels}. Şunların büyüklüğünü verin: {unknown}</translation>
    </message>
    <message>
      <source>Give the size of “{label}”…</source>
      <translation>“{label}” büyüklüğünü ver…</translation>
    </message>
    <message>
      <source>“{label}” is the item's pack</source>
      <translation>“{label}” ürünün paketidir</translation>
    </message>
    <message>
      <source>“{label}” is one unit</source>
      <translation>“{label}” bir adettir</translation>
    </message>
    <message>
      <source>It is in another currency</source>
      <translation>Başka bir para biriminde</translation>
    </message>
    <message>
      <source>The costs are in different currencies, by “{header}”: {labels}. Give the rate of each that is not yours, or read only the rows of one.</source>
      <translation>“{header}” sütununa göre maliyetler farklı para birimlerinde: {labels}. Sizinki olmayanların kurunu verin veya yalnızca birinin satırlarını okuyun.</translation>
    </message>
    <message>
      <source>Give the rate of “{label}”…</source>
      <translation>“{label}” kurunu ver…</translation>
    </message>
    <message>
      <source>The costs are in different currencies: {labels}. Convert them to one.</source>
      <translation>Maliyetler farklı para birimlerinde: {labels}. Hepsini tek para birimine çevirin.</translation>
    </message>
    <message>
      <source>The period is repeated. Leave one out, or add them up.</source>
      <translation>Dönem yineleniyor. Birini dışarıda bırakın veya toplayın.</translation>
    </message>
    <message>
      <source>No quantity is given, so this is left out.</source>
      <translation>Miktar verilmediği için bu dışarıda bırakıldı.</translation>
    </message>
    <message>
      <source>Received in full</source>
      <translation>Tamamı teslim alınmış</translation>
    </message>
    <message>
      <source>The item's rows are read as price breaks.</source>
      <translation>Ürünün satırları fiyat kademeleri olarak okunur.</translation>
    </message>
    <message>
      <source>For goods that expire, this table is only a guide: each order comes from the lots' ages on its day. After the first period, leave out of the position what will expire unsold.</source>
      <translation>Bozulan ürünlerde bu tablo yalnızca bir kılavuzdur: her sipariş, o günkü partilerin yaşından hesaplanır. İlk dönemden sonra, satılamadan süresi dolacak miktarı stok pozisyonuna katmayın.</translation>
    </message>
    <message>
      <source>On each order date, order enough to bring the stock position up to S.</source>
      <translation>Her sipariş tarihinde stok pozisyonunu S'ye çıkaracak kadar sipariş verin.</translation>
    </message>
    <message>
      <source>At a review, if the stock position is at or below s, order up to S.</source>
      <translation>Sayımda stok pozisyonu s veya altındaysa S düzeyine tamamlayacak kadar sipariş verin.</translation>
    </message>
    <message>
      <source>Order at least {quantity:,}.</source>
      <translation>En az {quantity:,} adet sipariş verin.</translation>
    </message>
    <message>
      <source>Round up to whole packs of {size:,}.</source>
      <translation>{size:,} adetlik tam kolilere yukarı yuvarlayın.</translation>
    </message>
    <message>
      <source>Order at most {quantity:,}.</source>
      <translation>En çok {quantity:,} adet sipariş verin.</translation>
    </message>
    <message>
      <source>A warehouse's position is that of its whole chain: the stock of all places, less backorders, plus transfers on their way and orders that arrive within the lead time.</source>
      <translation>Deponun pozisyonu tüm zincirin pozisyonudur: bütün yerlerin stoku, eksi bekleyen talep, artı yoldaki transferler ve tedarik süresi içinde gelecek siparişler.</translation>
    </message>
    <message>
      <source>The position is stock on hand, less any backorders, plus open orders, late ones too. Only an order that is due long after the lead time does not count yet.</source>
      <translation>Stok pozisyonu, eldeki stoktan bekleyen talep düşülüp gecikenler dahil açık siparişler eklenerek bulunur. Yalnızca tedarik süresinden çok sonra gelecek bir sipariş henüz sayılmaz.</translation>
    </message>
    <message>
      <source>The position is stock on hand plus orders that arrive within the lead time.</source>
      <translation>Pozisyon, eldeki stok ile tedarik süresi içinde gelecek siparişlerin toplamıdır.</translation>
    </message>
    <message>
      <source>The position is stock on hand, less backorders, plus orders that arrive within the lead time.</source>
      <translation>Pozisyon, eldeki stok eksi bekleyen talep artı tedarik süresi içinde gelecek siparişlerdir.</translation>
    </message>
    <message>
      <source>The position is the stock on hand.</source>
      <translation>Pozisyon, eldeki stoktur.</translation>
    </message>
    <message>
      <source>The position is stock on hand, less backorders.</source>
      <translation>Pozisyon, eldeki stok eksi bekleyen taleptir.</translation>
    </message>
    <message>
      <source>No spread is given, so demand is taken to stray by a quarter of the forecast, and by more where little is sold.</source>
      <translation>Sapma verilmedi; talebin tahminden dörtte biri kadar, az satılan yerde daha çok sapacağı varsayılır.</translation>
    </message>
    <message>
      <source>Open orders due in period {periods} arrive after the plan ends, and do not count.</source>
      <translation>Dönem {periods} için beklenen açık siparişler plan bittikten sonra geliyor ve hesaba katılmıyor.</translation>
    </message>
    <message>
      <source>Closed period {periods} lies after the plan ends.</source>
      <translation>Kapalı dönem {periods}, planın bitişinden sonraya düşüyor.</translation>
    </message>
    <message>
      <source>Period {periods} was promised, but is now closed and gets no order.</source>
      <translation>Dönem {periods} taahhüt edilmişti, ancak artık kapalı olduğu için sipariş verilmiyor.</translation>
    </message>
    <message>
      <source>With a lead time of {lead}, no order can arrive within the {count} periods of the forecast.</source>
      <translation>Tedarik süresi {lead} iken tahminin kapsadığı {count} dönem içinde hiçbir sipariş gelemez.</translation>
    </message>
    <message>
      <source>As the goods expire, today's order comes from the lots, and the costs are simulated.</source>
      <translation>Ürün bozulduğu için bugünkü sipariş partilerden hesaplanır ve maliyetler benzetimle bulunur.</translation>
    </message>
    <message>
      <source>With lost sales and a lead time, the plans are approximate and their costs are simulated.</source>
      <translation>Kayıp satış ve tedarik süresi bir aradayken planlar yaklaşıktır, maliyetleri simülasyonla bulunur.</translation>
    </message>
    <message>
      <source>A shortage in period {period} has a chance of {chance:.0f}%, and no new order can arrive in time.</source>
      <translation>Dönem {period} için stoksuz kalma olasılığı %{chance:.0f} ve yeni bir sipariş zamanında yetişemez.</translation>
    </message>
    <message>
      <source>The plans order nothing and leave {share:.0f}% of demand unserved, as ordering and holding cost more than the shortage does. Check the shortage cost.</source>
      <translation>Planlar hiç sipariş vermiyor ve talebin %{share:.0f} kadarını karşılamıyor, çünkü sipariş ve elde tutma stoksuzluktan pahalı. Stoksuzluk maliyetini denetleyin.</translation>
    </message>
    <message>
      <source>{policy}: the fill rate target of {target:g}% is not met. The nearest plan reaches {reached:.1f}%.</source>
      <translation>{policy}: %{target:g} karşılama oranı hedefi tutmuyor. En yakın plan %{reached:.1f} düzeyine ulaşıyor.</translation>
    </message>
    <message>
      <source>{policy}: the in-stock target of {target:g}% is not met. The nearest plan reaches {reached:.1f}% in period {period}.</source>
      <translation>{policy}: %{target:g} stokta bulunma hedefi tutmuyor. En yakın plan, dönem {period} için %{reached:.1f} düzeyine ulaşıyor.</translation>
    </message>
    <message>
      <source>{reason}.</source>
      <translation>{reason}.</translation>
    </message>
    <message>
      <source>The cap on order dates (max_orders) allows too few orders for the target</source>
      <translation>Sipariş tarihi sınırı (max_orders) hedef için çok az siparişe izin veriyor</translation>
    </message>
    <message>
      <source>The promised dates allow no order in time for the target</source>
      <translation>Taahhüt edilen tarihler hedef için zamanında siparişe izin vermiyor</translation>
    </message>
    <message>
      <source>The maximum order (max_order) of {most:,} is too small for the target</source>
      <translation>{most:,} olan en çok sipariş (max_order) hedef için çok küçük</translation>
    </message>
    <message>
      <source>Demand comes in whole units and cannot be negative, which moves the {law} distribution's mean by up to {shift:+.1f}% in period {periods}. The Automatic shape keeps the mean.</source>
      <translation>Talep tam birimlerle gelir ve eksi olamaz; bu, {law} dağılımının ortalamasını {periods}. dönemde %{shift:+.1f} kadar kaydırır. Otomatik biçim ortalamayı korur.</translation>
    </message>
    <message>
      <source>Ordering never pays: a lost sale costs {lost:,.2f}, and buying the unit costs {unit:,.2f}. If the shortage cost is your margin, give it as the lost margin, or give the selling price.</source>
      <translation>Sipariş vermek hiç kazandırmıyor: kayıp satışın maliyeti {lost:,.2f}, ürünü almanın maliyeti {unit:,.2f}. Stoksuzluk maliyeti kârınız ise onu kayıp kâr olarak girin veya satış fiyatını verin.</translation>
    </message>
    <message>
      <source>The spread is given twice (demand.cv, demand.sd), as a percentage and in units. Keep one.</source>
      <translation>Sapma (demand.cv, demand.sd) hem yüzde hem de birim olarak verilmiş. Birini bırakın.</translation>
    </message>
    <message>
      <source>Poisson demand (demand.distribution: poisson) sets its own spread, but a spread (demand.cv, demand.sd) is given. Remove one.</source>
      <translation>Poisson talebi (demand.distribution: poisson) sapmasını kendi belirler, ancak bir sapma (demand.cv, demand.sd) verilmiş. Birini kaldırın.</translation>
    </message>
    <message>
      <source>Negative binomial demand (negative_binomial) needs a spread (demand.cv, demand.sd). Give one.</source>
      <translation>Negatif binom talebi (negative_binomial) için sapma (demand.cv, demand.sd) gerekir. Bir sapma verin.</translation>
    </message>
    <message>
      <source>Negative binomial demand (negative_binomial) needs a spread (demand.cv, demand.sd) whose square is above the forecast, but it is less in period {periods}. Make the shape of demand Automatic, or raise the spread.</source>
      <translation>Negatif binom talebinde (negative_binomial) sapmanın (demand.cv, demand.sd) karesi tahminden büyük olmalıdır, ancak {periods}. dönemde daha küçük. Talebin biçimini Otomatik yapın ya da sapmayı artırın.</translation>
    </message>
    <message>
      <source>The holding cost is given twice, as an amount and as a rate (holding_percent). Keep one.</source>
      <translation>Elde tutma maliyeti hem tutar hem de oran (holding_percent) olarak verilmiş. Birini bırakın.</translation>
    </message>
    <message>
      <source>A holding rate (holding_percent) needs a unit cost. Give one, or a holding cost.</source>
      <translation>Elde tutma oranı (holding_percent) için birim maliyet gerekir. Onu ya da bir elde tutma maliyeti verin.</translation>
    </message>
    <message>
      <source>A holding rate (holding_percent) needs periods with dates. Give them, or a holding cost.</source>
      <translation>Elde tutma oranı (holding_percent) için tarihli dönemler gerekir. Tarihleri ya da bir elde tutma maliyeti verin.</translation>
    </message>
    <message>
      <source>No order fits: the maximum order (max_order) is {most:,}, but the minimum order (min_order) of {least:,} in packs (pack_size) of {pack:,} needs {needed:,}.</source>
      <translation>Koşullara uyan sipariş yok: en çok sipariş (max_order) {most:,}, ancak {least:,} adetlik en az sipariş (min_order), {pack:,} adetlik kolilerle (pack_size) {needed:,} ediyor.</translation>
    </message>
    <message>
      <source>With lost sales (lost_sales) there is no backlog, but stock on hand (on_hand) is {units:,}.</source>
      <translation>Kayıp satışta (lost_sales) bekleyen talep olmaz, ancak eldeki stok (on_hand) {units:,}.</translation>
    </message>
    <message>
      <source>The lots (lots) hold {dated:,} units, but stock on hand (on_hand) is {units:,}.</source>
      <translation>Partilerde (lots) {dated:,} birim var, ancak eldeki stok (on_hand) {units:,}.</translation>
    </message>
    <message>
      <source>In the current rule (current_rule), the reorder point s is above the level S.</source>
      <translation>Mevcut kuralda (current_rule) sipariş noktası s, hedef stok S'den büyük.</translation>
    </message>
    <message>
      <source>Period {periods} is both pinned and closed.</source>
      <translation>Dönem {periods} hem zorunlu hem kapalı.</translation>
    </message>
    <message>
      <source>Period {periods} is pinned, but the forecast (demand.mean) ends with period {last}.</source>
      <translation>Dönem {periods} zorunlu, ancak tahmin (demand.mean) dönem {last} ile bitiyor.</translation>
    </message>
    <message>
      <source>Period {periods} is pinned, but with a lead time (lead_time) of {lead} its order would arrive after the last period.</source>
      <translation>Dönem {periods} zorunlu, ancak tedarik süresi (lead_time) {lead} olduğu için siparişi son dönemden sonra gelir.</translation>
    </message>
    <message>
      <source>{count} dates are pinned, but the cap on order dates (max_orders) is {most}.</source>
      <translation>{count} tarih zorunlu, ancak sipariş tarihi sınırı (max_orders) {most}.</translation>
    </message>
    <message>
      <source>{count} dates are promised or pinned, but the cap on order dates (max_orders) is {most}.</source>
      <translation>{count} tarih taahhütlü veya zorunlu, ancak sipariş tarihi sınırı (max_orders) {most}.</translation>
    </message>
    <message>
      <source>{first}; {rest}</source>
      <translation>{first}; {rest}</translation>
    </message>
    <message>
      <source>must be a date from 1900 to 2999 such as 2027-01-04, not {value}</source>
      <translation>2027-01-04 gibi, 1900 ile 2999 arasında bir tarih olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>start does not fall on day_of_month</source>
      <translation>start, day_of_month gününe denk gelmiyor</translation>
    </message>
    <message>
      <source>its lists do not fit together</source>
      <translation>listeleri birbirini tutmuyor</translation>
    </message>
    <message>
      <source>must be a country's two-letter code, such as TR or GB, not {value}</source>
      <translation>TR ya da GB gibi iki harfli bir ülke kodu olmalı; {value} değil</translation>
    </message>
    <message>
      <source>holds half of a Unicode character</source>
      <translation>yarım bir Unicode karakteri içeriyor</translation>
    </message>
    <message>
      <source>holding is missing</source>
      <translation>holding eksik</translation>
    </message>
    <message>
      <source>give either in_stock or fill_rate</source>
      <translation>ya in_stock ya da fill_rate verin</translation>
    </message>
    <message>
      <source>{field} has {found} values, but demand.mean has {periods}</source>
      <translation>{field} içinde {found} değer var, ancak demand.mean içinde {periods}</translation>
    </message>
    <message>
      <source>give costs.shortage, a service target, or both</source>
      <translation>costs.shortage, hizmet hedefi veya ikisini birden verin</translation>
    </message>
    <message>
      <source>the chances add up to {total:g}, and not to 1</source>
      <translation>olasılıkların toplamı 1 değil, {total:g}</translation>
    </message>
    <message>
      <source>“{store}” is supplied by “{middle}”, which is itself supplied by “{top}”. A chain can have only two levels: a warehouse and its stores.</source>
      <translation>“{store}” ürününü “{middle}”, onu da “{top}” besliyor. Bir zincirde yalnızca iki kademe olabilir: bir depo ve mağazaları.</translation>
    </message>
    <message>
      <source>“{item}” is supplied by “{source}”, but no item has that id.</source>
      <translation>“{item}” ürününü “{source}” besliyor, ama bu kodda bir ürün yok.</translation>
    </message>
    <message>
      <source>“{item}” is set to supply itself. Clear “Supplied by”.</source>
      <translation>“{item}” kendini besleyecek şekilde ayarlanmış. “Besleyen depo” alanını boşaltın.</translation>
    </message>
    <message>
      <source>These items supply each other in a ring: {ids}. One of them must buy from outside.</source>
      <translation>Bu ürünler birbirini halka şeklinde besliyor: {ids}. Biri dışarıdan almalı.</translation>
    </message>
    <message>
      <source>Min-max</source>
      <translation>Min-maks</translation>
    </message>
    <message>
      <source>Fixed calendar</source>
      <translation>Sabit takvim</translation>
    </message>
    <message>
      <source>Hybrid</source>
      <translation>Karma</translation>
    </message>
    <message>
      <source>Current rule</source>
      <translation>Mevcut kural</translation>
    </message>
    <message>
      <source>The table needs one s and S for each of {count} periods.</source>
      <translation>Tabloda {count} dönemin her biri için bir s ve bir S gerekir.</translation>
    </message>
    <message>
      <source>The table needs both s and S at a review, and neither between reviews.</source>
      <translation>Tabloda sayım dönemlerinde hem s hem S olmalı, sayımlar arasında ikisi de olmamalıdır.</translation>
    </message>
    <message>
      <source>The table has extra orders, but the item has no cost for them (extra_order).</source>
      <translation>Tabloda ek siparişler var, ama üründe bunların maliyeti (extra_order) yok.</translation>
    </message>
    <message>
      <source>The table reviews in period {periods}, which is closed or too late for a delivery.</source>
      <translation>Tabloda dönem {periods} için sayım var, ancak bu dönem kapalı veya teslimat için çok geç.</translation>
    </message>
    <message>
      <source>{quality}, search stopped early</source>
      <translation>{quality}, arama erken durdu</translation>
    </message>
    <message>
      <source>approximate, simulated ±{error:,.1f}</source>
      <translation>yaklaşık, simülasyon ±{error:,.1f}</translation>
    </message>
    <message>
      <source>priced as given</source>
      <translation>verildiği gibi hesaplandı</translation>
    </message>
    <message>
      <source>misses the target</source>
      <translation>hedefi tutmuyor</translation>
    </message>
    <message>
      <source>optimal</source>
      <translation>optimal</translation>
    </message>
    <message>
      <source>heeds the supplier's cost</source>
      <translation>tedarikçi maliyetini gözetir</translation>
    </message>
    <message>
      <source>on the supplier's dates</source>
      <translation>tedarikçi tarihlerinde</translation>
    </message>
    <message>
      <source>within {gap:.1f}% of optimal</source>
      <translation>optimale en çok %{gap:.1f} uzak</translation>
    </message>
    <message>
      <source>planned in steps of {step:,} units</source>
      <translation>{step:,} adetlik adımlarla planlandı</translation>
    </message>
    <message>
      <source>best found</source>
      <translation>bulunan en iyi</translation>
    </message>
    <message>
      <source>{field}, entry {number}</source>
      <translation>{field}, öğe {number}</translation>
    </message>
    <message>
      <source>Item “{item}”: {problem}</source>
      <translation>“{item}” ürünü: {problem}</translation>
    </message>
    <message>
      <source>Supplier “{supplier}”: {problem}</source>
      <translation>“{supplier}” tedarikçisi: {problem}</translation>
    </message>
    <message>
      <source>{problem}</source>
      <translation>{problem}</translation>
    </message>
    <message>
      <source>unknown key. Did you mean “{key}”?</source>
      <translation>bilinmeyen anahtar. Şunu mu demek istediniz: “{key}”?</translation>
    </message>
    <message>
      <source>is missing</source>
      <translation>eksik</translation>
    </message>
    <message>
      <source>must be a finite number, not {value}</source>
      <translation>sonlu bir sayı olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>must be text in quotes, not {value}</source>
      <translation>tırnak içinde metin olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>must be true or false, not {value}</source>
      <translation>true veya false olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>must be a list, not {value}</source>
      <translation>liste olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>must be a group of keys in braces, not {value}</source>
      <translation>süslü parantez içinde bir anahtar grubu olmalıdır; girilen: {value}</translation>
    </message>
    <message>
      <source>must be one of {choices}, not {value}</source>
      <translation>şunlardan biri olmalıdır: {choices}; girilen: {value}</translation>
    </message>
    <message>
      <source>must not be empty</source>
      <translation>boş olamaz</translation>
    </message>
    <message>
      <source>{value} is not valid ({reason})</source>
      <translation>{value} geçerli değil ({reason})</translation>
    </message>
    <message>
      <source>{field}: these ids repeat: {ids}</source>
      <translation>{field}: şu kodlar yineleniyor: {ids}</translation>
    </message>
    <message>
      <source>Item “{item}”: supplier “{name}” is not in suppliers</source>
      <translation>“{item}” ürünü: “{name}” tedarikçisi suppliers listesinde yok</translation>
    </message>
    <message>
      <source>The address holds a password, which is never saved in a scenario. Take it out, and keep it in the system's keyring or in the variable {variable}.</source>
      <translation>Adreste bir parola var; parola hiçbir zaman senaryoya kaydedilmez. Onu çıkarın ve sistemin anahtarlığında ya da {variable} değişkeninde tutun.</translation>
    </message>
    <message>
      <source>give a file, a pattern, or a database with a query</source>
      <translation>bir dosya, bir kalıp ya da sorgusuyla birlikte bir veritabanı verin</translation>
    </message>
    <message>
      <source>holds a null character</source>
      <translation>boş (null) karakter içeriyor</translation>
    </message>
    <message>
      <source>Item “{item}” cannot replace itself.</source>
      <translation>“{item}” ürünü kendi yerine geçemez.</translation>
    </message>
    <message>
      <source>Items “{item}” and “{other}” both replace “{old}”. Only one can.</source>
      <translation>“{item}” ve “{other}” ürünlerinin ikisi de “{old}” yerine geçiyor. Yalnızca biri geçebilir.</translation>
    </message>
    <message>
      <source>These items would replace each other in a ring: {ids}</source>
      <translation>Bu ürünler halka halinde birbirinin yerine geçerdi: {ids}</translation>
    </message>
    <message>
      <source>Item “{item}” would get no stock, as “{new}” replaces its source “{old}”. Replace it first, or let the new item supply it.</source>
      <translation>“{item}” ürünü stok alamazdı, çünkü kaynağı “{old}” yerine “{new}” geçiyor. Önce onun yerine bir ürün geçirin ya da onu yeni ürün beslesin.</translation>
    </message>
    <message>
      <source>The last day is before the first.</source>
      <translation>Son gün ilk günden önce.</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Başarısız</translation>
    </message>
    <message>
      <source>Stock not given</source>
      <translation>Stok girilmedi</translation>
    </message>
    <message>
      <source>Target missed</source>
      <translation>Hedef tutmuyor</translation>
    </message>
    <message>
      <source>Late order</source>
      <translation>Geciken sipariş</translation>
    </message>
    <message>
      <source>Will expire</source>
      <translation>Süresi dolacak</translation>
    </message>
    <message>
      <source>Odd sales</source>
      <translation>Olağan dışı satış</translation>
    </message>
    <message>
      <source>Stale forecast</source>
      <translation>Eskimiş tahmin</translation>
    </message>
    <message>
      <source>Overstock</source>
      <translation>Fazla stok</translation>
    </message>
    <message>
      <source>It is planned from a stock that nobody has counted. Type or import its stock</source>
      <translation>Kimsenin saymadığı bir stokla planlanıyor. Stokunu yazın veya içe aktarın</translation>
    </message>
    <message>
      <source>{chance:.0f}% likely in period {period}; about {units:,.0f} short</source>
      <translation>Dönem {period} için olasılık %{chance:.0f}; yaklaşık {units:,.0f} adet eksik</translation>
    </message>
    <message>
      <source>A delivery of {quantity:,} is late</source>
      <translation>{quantity:,} birimlik bir teslimat gecikti</translation>
    </message>
    <message>
      <source>The promised dates allow no order before period {period}</source>
      <translation>Taahhüt edilen tarihler {period} döneminden önce siparişe izin vermiyor</translation>
    </message>
    <message>
      <source>{risk}. {cause}. {remedy}</source>
      <translation>{risk}. {cause}. {remedy}</translation>
    </message>
    <message>
      <source>No new order can arrive in time.</source>
      <translation>Yeni bir sipariş zamanında gelemez.</translation>
    </message>
    <message>
      <source>Type a quantity to order more now.</source>
      <translation>Şimdi daha çok sipariş vermek için bir miktar yazın.</translation>
    </message>
    <message>
      <source>Type a quantity to order now, or give an extra order cost so that the plan can order between its dates.</source>
      <translation>Şimdi sipariş vermek için bir miktar yazın ya da planın tarihleri arasında sipariş verebilmesi için ek sipariş maliyeti girin.</translation>
    </message>
    <message>
      <source>The plan falls short of the service target</source>
      <translation>Plan hizmet hedefinin altında kalıyor</translation>
    </message>
    <message>
      <source>{units:,.0f} units more than the whole forecast</source>
      <translation>Tüm tahminden {units:,.0f} adet fazla</translation>
    </message>
    <message>
      <source>About {units:,} of a lot of {quantity:,} will be unsold at the end of period {period}</source>
      <translation>{quantity:,} birimlik partinin yaklaşık {units:,} birimi dönem {period} sonunda satılmamış olacak</translation>
    </message>
    <message>
      <source>The forecast ends with period {period}</source>
      <translation>Tahmin dönem {period} ile bitiyor</translation>
    </message>
    <message>
      <source>Sales have been {share:.0f}% of the forecast</source>
      <translation>Satışlar tahminin %{share:.0f} kadarı oldu</translation>
    </message>
    <message>
      <source>{quantity:,} units, now expected in period {period}</source>
      <translation>{quantity:,} adet; şimdi beklenen dönem {period}</translation>
    </message>
    <message>
      <source>No item could be planned.</source>
      <translation>Hiçbir ürün planlanamadı.</translation>
    </message>
    <message>
      <source>The first column could be item ids or figures. Paste ids into the Item column, and figures one column at a time.</source>
      <translation>İlk sütun ürün kodu da sayı da olabilir. Kodları Ürün sütununa, sayıları ise sütun sütun yapıştırın.</translation>
    </message>
    <message>
      <source>What you pasted has no figures beside the item ids.</source>
      <translation>Yapıştırdığınız veride ürün kodlarının yanında sayı yok.</translation>
    </message>
    <message>
      <source>What you pasted has {found} columns of figures beside the item ids, but there is room for {room}.</source>
      <translation>Yapıştırdığınız veride ürün kodlarının yanında {found} sayı sütunu var, ancak {room} sütunluk yer var.</translation>
    </message>
    <message>
      <source>These items were pasted more than once: {ids}</source>
      <translation>Şu ürünler birden çok kez yapıştırıldı: {ids}</translation>
    </message>
    <message>
      <source>Blank periods count as no demand: {count:,} in all.</source>
      <translation>Boş dönemlerin talebi sıfır sayıldı: toplam {count:,} dönem.</translation>
    </message>
    <message>
      <source>The spreads were given in units for the old forecast. Check them.</source>
      <translation>Sapmalar eski tahmine göre adet olarak verilmişti. Kontrol edin.</translation>
    </message>
    <message>
      <source>The later periods are kept; Paste as New Forecast drops them.</source>
      <translation>Sonraki dönemler korundu; Yeni Tahmin Olarak Yapıştır komutu bunları siler.</translation>
    </message>
    <message>
      <source>The item is now named “{name}”.</source>
      <translation>Ürünün adı artık “{name}”.</translation>
    </message>
    <message>
      <source>“{name}” was taken for a name, and left out.</source>
      <translation>“{name}” ad olarak yorumlandı ve alınmadı.</translation>
    </message>
    <message>
      <source>Pasted. The forecast now ends with period {count:,}.</source>
      <translation>Yapıştırıldı. Tahmin artık dönem {count:,} ile bitiyor.</translation>
    </message>
    <message>
      <source>Pasted periods {first:,} to {last:,}.</source>
      <translation>Dönem {first:,}–{last:,} yapıştırıldı.</translation>
    </message>
    <message>
      <source>Dates before the scenario's first period are left out.</source>
      <translation>Senaryonun ilk döneminden önceki tarihler alınmadı.</translation>
    </message>
    <message>
      <source>The calendar now starts on {date}.</source>
      <translation>Takvim artık {date} tarihinde başlıyor.</translation>
    </message>
    <message>
      <source>The dates were not used, since the other items share the calendar.</source>
      <translation>Takvim diğer ürünlerle ortak olduğu için tarihler kullanılmadı.</translation>
    </message>
    <message>
      <source>There are no numbers in what you pasted.</source>
      <translation>Yapıştırdığınız veride sayı yok.</translation>
    </message>
    <message>
      <source>You pasted {count:,} series of numbers, but there is room here for {room:,}. Use Import for several items.</source>
      <translation>{count:,} sayı dizisi yapıştırdınız, ancak burada {room:,} dizilik yer var. Birden çok ürün için İçe Aktar komutunu kullanın.</translation>
    </message>
    <message>
      <source>This looks like several items, such as “{name}”. Paste one item, or use Import.</source>
      <translation>Bu veride birden çok ürün var gibi görünüyor (örneğin “{name}”). Tek ürün yapıştırın veya İçe Aktar komutunu kullanın.</translation>
    </message>
    <message>
      <source>The plan's columns cannot be pasted back. Paste a forecast.</source>
      <translation>Plan sütunları geri yapıştırılamaz. Bir tahmin yapıştırın.</translation>
    </message>
    <message>
      <source>There is no current rule (current_rule) to price.</source>
      <translation>Maliyeti hesaplanacak bir mevcut kural (current_rule) yok.</translation>
    </message>
    <message>
      <source>A warehouse and its stores are planned together, and not one at a time.</source>
      <translation>Depo ve mağazaları tek tek değil, birlikte planlanır.</translation>
    </message>
    <message>
      <source>Leftover stock is valued at the last unit cost, which would make endless buying pay. The plans buy only for demand, and are not proven best. Give a salvage value to settle this.</source>
      <translation>Artan stok son birim maliyetle değerleniyor; bu da sınırsız alımı kârlı kılar. Planlar yalnızca talep için alım yapar ve en iyi oldukları kanıtlanmamıştır. Bunu gidermek için bir hurda değeri girin.</translation>
    </message>
    <message>
      <source>The paper's method takes at most {most} periods, and the forecast has {count}.</source>
      <translation>Makalenin yöntemi en çok {most} dönem alır, tahminde ise {count} dönem var.</translation>
    </message>
    <message>
      <source>The paper's model knows nothing of {terms}. It chose only the dates; the levels allow for all terms.</source>
      <translation>Makalenin modeli şunları bilmez: {terms}. Model yalnızca tarihleri seçti; düzeyler tüm koşulları gözetir.</translation>
    </message>
    <message>
      <source>{first} {rest}</source>
      <translation>{first} {rest}</translation>
    </message>
    <message>
      <source>Item “{item}”: a count can be {limit:,} at most.</source>
      <translation>“{item}” ürünü: sayım en çok {limit:,} olabilir.</translation>
    </message>
    <message>
      <source>Item “{item}” loses unmet sales, so its count cannot be below zero.</source>
      <translation>“{item}” ürününde karşılanmayan satış kaybedildiği için sayım sıfırın altında olamaz.</translation>
    </message>
    <message>
      <source>Stock was never given for these items, so it may be higher: {ids}</source>
      <translation>Bu ürünlerin stoku hiç girilmedi, daha yüksek olabilir: {ids}</translation>
    </message>
    <message>
      <source>Item “{item}” has no delivery due. Receive an early one on the Orders page.</source>
      <translation>“{item}” ürününün bu dönem beklenen teslimatı yok. Erken geleni Siparişler sayfasında teslim alın.</translation>
    </message>
    <message>
      <source>Rule of thumb</source>
      <translation>Pratik kural</translation>
    </message>
    <message>
      <source>Rule of thumb on fixed dates</source>
      <translation>Sabit tarihli pratik kural</translation>
    </message>
    <message>
      <source>Nothing was entered for these items: {ids}</source>
      <translation>Şu ürünler için hiçbir şey girilmedi: {ids}</translation>
    </message>
    <message>
      <source>Supplier “{name}”: {cause}</source>
      <translation>Tedarikçi “{name}”: {cause}</translation>
    </message>
    <message>
      <source>The salvage value (costs.salvage) is more than the unit cost (costs.unit) of period {period} plus holding to the end, so endless buying would pay.</source>
      <translation>Hurda değeri (costs.salvage), {period}. dönemin birim maliyeti (costs.unit) ile sona kadar elde tutmanın toplamından fazla; bu durumda sınırsız satın almak kârlı olurdu.</translation>
    </message>
    <message>
      <source>The supplier's order cost (order_cost) has {found} values, but its longest item has {periods} periods.</source>
      <translation>Tedarikçinin sipariş maliyetinde (order_cost) {found} değer var, ancak en uzun ürünü {periods} dönemlik.</translation>
    </message>
    <message>
      <source>No order can reach the minimum value of supplier “{name}”, given its items' unit costs and maximum orders and its load limit. The plans leave the minimum out.</source>
      <translation>Ürünlerinin birim maliyetleri, en çok sipariş miktarları ve yük sınırıyla hiçbir sipariş “{name}” tedarikçisinin asgari tutarına ulaşamaz. Planlar asgari tutarı hesaba katmaz.</translation>
    </message>
    <message>
      <source>The smallest order of {items} is over the load limit of supplier “{name}”. The plans leave the limit out.</source>
      <translation>{items} için en küçük sipariş, “{name}” tedarikçisinin yük sınırını aşıyor. Planlar sınırı hesaba katmaz.</translation>
    </message>
    <message>
      <source>{policy} leaves out the terms of supplier “{name}” after this period's order, so it may cost more than is shown.</source>
      <translation>{policy}, bu dönemin siparişinden sonra “{name}” tedarikçisinin koşullarını hesaba katmıyor; maliyeti gösterilenden yüksek olabilir.</translation>
    </message>
    <message>
      <source>{policy} gives each item a part of the minimum value of supplier “{name}”. Orders are topped up to it, so it may cost more than is shown.</source>
      <translation>{policy}, her ürüne “{name}” tedarikçisinin asgari tutarından bir pay veriyor. Siparişler bu tutara tamamlandığı için maliyeti gösterilenden yüksek olabilir.</translation>
    </message>
    <message>
      <source>The items of supplier “{name}” sell more in a period than its load limit lets you order.</source>
      <translation>“{name}” tedarikçisinin ürünleri bir dönemde, yük sınırının izin verdiği siparişten fazla satıyor.</translation>
    </message>
    <message>
      <source>{policy}: the expected order is under the minimum of supplier “{name}” in period {periods}.</source>
      <translation>{policy}: beklenen sipariş, dönem {periods} için “{name}” tedarikçisinin asgari tutarının altında.</translation>
    </message>
    <message>
      <source>{policy}: the expected order is over the load limit of supplier “{name}” in period {periods}.</source>
      <translation>{policy}: beklenen sipariş, dönem {periods} için “{name}” tedarikçisinin yük sınırının üstünde.</translation>
    </message>
    <message>
      <source>{policy}: keeping to the terms of supplier “{name}” lowers the service of {items}.</source>
      <translation>{policy}: “{name}” tedarikçisinin koşullarına uymak şunların hizmetini düşürüyor: {items}.</translation>
    </message>
    <message>
      <source>The query gives more than {cells:,} cells.</source>
      <translation>Sorgu {cells:,} hücreden fazlasını veriyor.</translation>
    </message>
    <message>
      <source>“{name}” refused the query: {reason}</source>
      <translation>“{name}” sorguyu reddetti: {reason}</translation>
    </message>
    <message>
      <source>To read a database, install Restock with its extra: {extra}</source>
      <translation>Veritabanı okumak için Restock'u ekiyle birlikte kurun: {extra}</translation>
    </message>
    <message>
      <source>“{address}” is not a database's address. One looks like {example}</source>
      <translation>“{address}” bir veritabanı adresi değil. Adres şöyle olur: {example}</translation>
    </message>
    <message>
      <source>Restock only reads a database, so its address cannot set autocommit.</source>
      <translation>Restock veritabanını yalnızca okur; bu yüzden adreste autocommit ayarlanamaz.</translation>
    </message>
    <message>
      <source>The driver for “{system}” is not installed: {reason}</source>
      <translation>“{system}” sürücüsü kurulu değil: {reason}</translation>
    </message>
    <message>
      <source>Restock cannot connect to “{name}”: {reason}</source>
      <translation>Restock “{name}” veritabanına bağlanamıyor: {reason}</translation>
    </message>
    <message>
      <source>“{name}” wants a password. Give it on the Update page, which keeps it in the system's keyring, or set the variable {variable}.</source>
      <translation>“{name}” parola istiyor. Parolayı, onu sistemin anahtarlığında saklayan Güncelle sayfasında verin ya da {variable} değişkenini ayarlayın.</translation>
    </message>
    <message>
      <source>No file fits “{pattern}”</source>
      <translation>“{pattern}” kalıbına uyan dosya yok</translation>
    </message>
    <message>
      <source>A query must be one statement, with no semicolon inside it.</source>
      <translation>Sorgu tek bir deyim olmalı ve içinde noktalı virgül bulunmamalıdır.</translation>
    </message>
    <message>
      <source>Restock only reads a database, so a query must begin with SELECT or WITH.</source>
      <translation>Restock veritabanını yalnızca okur; bu yüzden sorgu SELECT ya da WITH ile başlamalıdır.</translation>
    </message>
    <message>
      <source>Restock only reads a database, so a query cannot hold the word “{word}”.</source>
      <translation>Restock veritabanını yalnızca okur; bu yüzden sorguda “{word}” sözcüğü bulunamaz.</translation>
    </message>
    <message>
      <source>the query “{query}” on {database}</source>
      <translation>{database} üzerinde “{query}” sorgusu</translation>
    </message>
    <message>
      <source>the newest file that fits {pattern}</source>
      <translation>{pattern} kalıbına uyan en yeni dosya</translation>
    </message>
    <message>
      <source>the file {file}</source>
      <translation>{file} dosyası</translation>
    </message>
    <message>
      <source>D, steady</source>
      <translation>D, durağan</translation>
    </message>
    <message>
      <source>S, seasonal</source>
      <translation>S, mevsimsel</translation>
    </message>
    <message>
      <source>Y, life cycle</source>
      <translation>Y, yaşam döngüsü</translation>
    </message>
    <message>
      <source>O, erratic</source>
      <translation>O, düzensiz</translation>
    </message>
    <message>
      <source>Table 2: gap by demand pattern</source>
      <translation>Tablo 2: talep yapısına göre fark</translation>
    </message>
    <message>
      <source>Demand pattern</source>
      <translation>Talep yapısı</translation>
    </message>
    <message>
      <source>Table 3: gap by order cost</source>
      <translation>Tablo 3: sipariş maliyetine göre fark</translation>
    </message>
    <message>
      <source>Order cost</source>
      <translation>Sipariş maliyeti</translation>
    </message>
    <message>
      <source>Table 4: gap by shortage cost</source>
      <translation>Tablo 4: stoksuzluk maliyetine göre fark</translation>
    </message>
    <message>
      <source>Shortage cost</source>
      <translation>Stoksuzluk maliyeti</translation>
    </message>
    <message>
      <source>Table 5: gap by uncertainty</source>
      <translation>Tablo 5: belirsizliğe göre fark</translation>
    </message>
    <message>
      <source>Uncertainty (cv)</source>
      <translation>Belirsizlik (cv)</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>Örnek</translation>
    </message>
    <message>
      <source>cv</source>
      <translation>cv</translation>
    </message>
    <message>
      <source>(s,S) printed</source>
      <translation>(s,S) makale</translation>
    </message>
    <message>
      <source>(s,S) here</source>
      <translation>(s,S) burada</translation>
    </message>
    <message>
      <source>(R,S) printed</source>
      <translation>(R,S) makale</translation>
    </message>
    <message>
      <source>(R,S) here</source>
      <translation>(R,S) burada</translation>
    </message>
    <message>
      <source>Gap printed</source>
      <translation>Fark, makale</translation>
    </message>
    <message>
      <source>Gap here</source>
      <translation>Fark, burada</translation>
    </message>
    <message>
      <source>Calendar</source>
      <translation>Takvim</translation>
    </message>
    <message>
      <source>MILP objective</source>
      <translation>MILP amaç değeri</translation>
    </message>
    <message>
      <source>MILP true cost</source>
      <translation>MILP gerçek maliyeti</translation>
    </message>
    <message>
      <source>The cases</source>
      <translation>Örnekler</translation>
    </message>
    <message>
      <source>Mean printed</source>
      <translation>Ort., makale</translation>
    </message>
    <message>
      <source>Mean here</source>
      <translation>Ort., burada</translation>
    </message>
    <message>
      <source>sd printed</source>
      <translation>sd, makale</translation>
    </message>
    <message>
      <source>sd here</source>
      <translation>sd, burada</translation>
    </message>
    <message>
      <source>Under 5% printed</source>
      <translation>%5 altı, makale</translation>
    </message>
    <message>
      <source>Under 5% here</source>
      <translation>%5 altı, burada</translation>
    </message>
    <message>
      <source>Under 1% printed</source>
      <translation>%1 altı, makale</translation>
    </message>
    <message>
      <source>Under 1% here</source>
      <translation>%1 altı, burada</translation>
    </message>
    <message>
      <source>No case was finished.</source>
      <translation>Hiçbir örnek tamamlanmadı.</translation>
    </message>
    <message>
      <source>The gap is what a fixed calendar (R,S) costs above min-max (s,S), as a share of its own cost. Its mean is {here} here and {printed} in the paper.</source>
      <translation>Fark, sabit takvimin (R,S) min-maks (s,S) üzerindeki ek maliyetinin kendi maliyetine oranıdır. Ortalaması burada {here}, makalede {printed}.</translation>
    </message>
    <message>
      <source>Costs here differ from the printed ones by {minmax} for (s,S) and by {fixed} for (R,S).</source>
      <translation>Buradaki maliyetlerin makaledekilerden farkı (s,S) için {minmax}, (R,S) için {fixed}.</translation>
    </message>
    <message>
      <source>{proven} of {cases} calendars are proven optimal.</source>
      <translation>{cases} takvimden {proven} tanesinin optimal olduğu kanıtlandı.</translation>
    </message>
    <message>
      <source>The paper's MILP plans cost {mean} above the optimum on average, and {most} at most.</source>
      <translation>Makalenin MILP planları optimumdan ortalama {mean}, en çok {most} daha pahalı.</translation>
    </message>
    <message>
      <source>The study is incomplete: the figures here cover only the finished cases.</source>
      <translation>Çalışma tamamlanmadı: buradaki sayılar yalnızca biten örnekleri kapsıyor.</translation>
    </message>
    <message>
      <source>{value:.3f}</source>
      <translation>{value:.3f}</translation>
    </message>
    <message>
      <source>{value:,g}</source>
      <translation>{value:,g}</translation>
    </message>
    <message>
      <source>{value:,.1f}</source>
      <translation>{value:,.1f}</translation>
    </message>
    <message>
      <source>{value:z.2f}%</source>
      <translation>%{value:z.2f}</translation>
    </message>
    <message>
      <source>{low:+.2f}% to {high:+.2f}%</source>
      <translation>%{low:+.2f} ile %{high:+.2f} arasında</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Tümü</translation>
    </message>
    <message>
      <source>The clipboard holds too much to paste. Import it as a file instead.</source>
      <translation>Panodaki veri yapıştırılamayacak kadar büyük. Dosya olarak içe aktarın.</translation>
    </message>
    <message>
      <source>The clipboard does not hold a table.</source>
      <translation>Panoda tablo yok.</translation>
    </message>
    <message>
      <source>The clipboard holds no cells. Copy some in a spreadsheet first.</source>
      <translation>Panoda hücre yok. Önce bir elektronik tablodan hücre kopyalayın.</translation>
    </message>
    <message>
      <source>Day and month could be in either order. “{text}” is read as {date}.</source>
      <translation>Gün ile ayın sırası belirsiz. “{text}”, {date} olarak okundu.</translation>
    </message>
    <message>
      <source>The dates are not a day, a week or a month apart. Correct them, or choose a period length.</source>
      <translation>Tarihlerin arası bir gün, bir hafta veya bir ay değil. Tarihleri düzeltin veya bir dönem uzunluğu seçin.</translation>
    </message>
    <message>
      <source>The separator must be one character, such as ; or a tab.</source>
      <translation>Ayırıcı, ; veya sekme gibi tek bir karakter olmalıdır.</translation>
    </message>
    <message>
      <source>The file is not Unicode, and its code page is unclear. Choose its encoding, or save it as UTF-8.</source>
      <translation>Dosya Unicode değil ve kod sayfası belirsiz. Kodlamasını seçin veya UTF-8 olarak kaydedin.</translation>
    </message>
    <message>
      <source>This is not a table: it is neither text nor a workbook.</source>
      <translation>Bu bir tablo değil: ne metin ne de çalışma kitabı.</translation>
    </message>
    <message>
      <source>This is a web page or XML. Open it in a spreadsheet and save it as xlsx.</source>
      <translation>Bu bir web sayfası veya XML. Bir elektronik tablo programında açıp xlsx olarak kaydedin.</translation>
    </message>
    <message>
      <source>This is JSON, not a table. If it is a scenario, open it.</source>
      <translation>Bu bir tablo değil, JSON. Senaryo ise Aç komutunu kullanın.</translation>
    </message>
    <message>
      <source>A quotation mark near row {row} is never closed, or a cell is too long.</source>
      <translation>Satır {row} yakınında kapatılmamış bir tırnak işareti veya çok uzun bir hücre var.</translation>
    </message>
    <message>
      <source>Columns {names}</source>
      <translation>Sütun {names}</translation>
    </message>
    <message>
      <source>Column {name}</source>
      <translation>Sütun {name}</translation>
    </message>
    <message>
      <source>Cells {names}</source>
      <translation>Hücre {names}</translation>
    </message>
    <message>
      <source>Cell {name}</source>
      <translation>Hücre {name}</translation>
    </message>
    <message>
      <source>{place} ({count:,} in all)</source>
      <translation>{place} (toplam {count:,})</translation>
    </message>
    <message>
      <source>{place}: {finding}</source>
      <translation>{place}: {finding}</translation>
    </message>
    <message>
      <source>Item “{item}” is left out: {cause}</source>
      <translation>“{item}” ürünü alınmadı: {cause}</translation>
    </message>
    <message>
      <source>More items with bad cells are left out.</source>
      <translation>Hatalı hücresi olan başka ürünler de alınmadı.</translation>
    </message>
    <message>
      <source>The rest was not checked.</source>
      <translation>Geri kalanı denetlenmedi.</translation>
    </message>
    <message>
      <source>The import was cancelled.</source>
      <translation>İçe aktarma iptal edildi.</translation>
    </message>
    <message>
      <source>“{text}” is ambiguous: its mark may set off decimals or thousands</source>
      <translation>“{text}” belirsiz: içindeki işaret ondalık da binlik de ayırıyor olabilir</translation>
    </message>
    <message>
      <source>The sheet spans {count:,} periods; the limit is {limit:,}.</source>
      <translation>Tablo {count:,} dönem kapsıyor; sınır {limit:,}.</translation>
    </message>
    <message>
      <source>{date} is far from all the other dates, and is left out.</source>
      <translation>{date} diğer bütün tarihlerden çok uzak; dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>The sheet has sales from {first} to {last}, but the period to close starts on {date}.</source>
      <translation>Tabloda {first} ile {last} arası satışlar var, ancak kapatılacak dönem {date} tarihinde başlıyor.</translation>
    </message>
    <message>
      <source>Sales of other periods than the one to close are left out.</source>
      <translation>Kapatılacak dönem dışındaki satışlar dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>The sheet has no dates, so its last period is taken for the one just ended.</source>
      <translation>Tabloda tarih yok; son dönemi, yeni biten dönem sayılır.</translation>
    </message>
    <message>
      <source>Sales can be added up from days, but not moved between longer periods.</source>
      <translation>Satışlar günlerden toplanabilir, ancak daha uzun dönemler arasında taşınamaz.</translation>
    </message>
    <message>
      <source>The sales are added up to weeks.</source>
      <translation>Satışlar haftalara toplanır.</translation>
    </message>
    <message>
      <source>The sales are added up to months.</source>
      <translation>Satışlar aylara toplanır.</translation>
    </message>
    <message>
      <source>These sales are not before the scenario's first period. Roll forward to take them in.</source>
      <translation>Bu satışlar senaryonun ilk döneminden önce değil. Almak için dönemi devredin.</translation>
    </message>
    <message>
      <source>Sales from the scenario's first period on are left out. Roll forward to take them in.</source>
      <translation>Senaryonun ilk dönemi ve sonrasındaki satışlar dışarıda bırakılır. Almak için dönemi devredin.</translation>
    </message>
    <message>
      <source>The file covers only a part of the period from {date}, so its sales are not known.</source>
      <translation>Dosya {date} tarihinde başlayan dönemin yalnızca bir kısmını kapsıyor; o dönemin satışı bilinmiyor.</translation>
    </message>
    <message>
      <source>The dates of a history must be days, weeks or months apart.</source>
      <translation>Bir geçmişin tarihleri gün, hafta veya ay aralıklı olmalıdır.</translation>
    </message>
    <message>
      <source>No periods are left after those skipped.</source>
      <translation>Atlananlardan sonra hiç dönem kalmıyor.</translation>
    </message>
    <message>
      <source>Dates and undated periods are mixed.</source>
      <translation>Tarihler ile tarihsiz dönemler bir arada.</translation>
    </message>
    <message>
      <source>That year has 52 whole weeks, so its week 53 is added to the next week 1.</source>
      <translation>O yılda 52 tam hafta var; bu yüzden 53. haftası sonraki 1. haftaya eklenir.</translation>
    </message>
    <message>
      <source>These are not all dates or period numbers, so they keep their order.</source>
      <translation>Bunların hepsi tarih veya dönem numarası olmadığı için sıraları korundu.</translation>
    </message>
    <message>
      <source>Each date is the last day of its month, and stands for that month.</source>
      <translation>Her tarih, ayının son günüdür ve o ayı gösterir.</translation>
    </message>
    <message>
      <source>The dates are Sundays, and each is taken for the last day of its week.</source>
      <translation>Tarihler pazar günleri; her biri haftasının son günü sayılır.</translation>
    </message>
    <message>
      <source>The dates are Sundays, and each is taken for the first day of its week.</source>
      <translation>Tarihler pazar günleri; her biri haftasının ilk günü sayılır.</translation>
    </message>
    <message>
      <source>These sales have no dates. Roll forward to take in one period's sales without them.</source>
      <translation>Bu satışların tarihi yok. Bir dönemin tarihsiz satışlarını almak için dönemi ilerletin.</translation>
    </message>
    <message>
      <source>Sales that are dated after today are left out.</source>
      <translation>Tarihi bugünden sonra olan satışlar dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>The sheet reaches to cell {cell}, past the limit of {cells:,} cells or {columns:,} columns. Delete stray cells far from the table, or split it.</source>
      <translation>Tablo {cell} hücresine kadar uzanıyor ve {cells:,} hücre veya {columns:,} sütun sınırını aşıyor. Tablodan uzaktaki başıboş hücreleri silin veya tabloyu bölün.</translation>
    </message>
    <message>
      <source>The sheet's periods are not as long as the scenario's. Choose the scenario's period length, to add them up or split them, or import them as a new scenario.</source>
      <translation>Tablonun dönemleri senaryonunkilerle aynı uzunlukta değil. Toplamak veya bölmek için senaryonun dönem uzunluğunu seçin ya da yeni senaryo olarak içe aktarın.</translation>
    </message>
    <message>
      <source>All the sheet's dates are before the scenario's first period.</source>
      <translation>Tablodaki tüm tarihler senaryonun ilk döneminden önce.</translation>
    </message>
    <message>
      <source>The sheet's periods are shared out evenly by days. A period that it covers in part is left out.</source>
      <translation>Tablonun dönemleri günlere eşit dağıtılır. Kısmen kapsanan dönem dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>The sheet has no week 53, so week 1 follows week 52, and the dates from then on are a week earlier than the ISO calendar's.</source>
      <translation>Tabloda 53. hafta olmadığı için 52. haftayı 1. hafta izliyor; sonraki tarihler ISO takvimine göre bir hafta erken.</translation>
    </message>
    <message>
      <source>Periods that the sheet skips have no demand: {count:,} in all, the first being {first}.</source>
      <translation>Tablonun atladığı dönemlerde talep sıfır sayıldı: toplam {count:,} dönem, ilki {first}.</translation>
    </message>
    <message>
      <source>The dates are not a day, a week or a month apart, so the periods are only numbered.</source>
      <translation>Tarihlerin arası bir gün, bir hafta veya bir ay olmadığı için dönemler yalnızca numaralandı.</translation>
    </message>
    <message>
      <source>Dates that fall in the same period are added up.</source>
      <translation>Aynı döneme düşen tarihler toplandı.</translation>
    </message>
    <message>
      <source>Sheet and scenario are not both dated, so the sheet starts in period 1.</source>
      <translation>Tablo ile senaryodan en az biri tarihsiz olduğu için tablo ilk dönemden başlıyor.</translation>
    </message>
    <message>
      <source>The sheet's periods start on other days: its {ours} is taken for the scenario's {theirs}.</source>
      <translation>Tablonun dönemleri başka günlerde başlıyor: tablodaki {ours}, senaryodaki {theirs} sayıldı.</translation>
    </message>
    <message>
      <source>The formula “{text}” has no saved result. Open the file in a spreadsheet, and save it again.</source>
      <translation>“{text}” formülünün kayıtlı bir sonucu yok. Dosyayı bir elektronik tablo programında açıp yeniden kaydedin.</translation>
    </message>
    <message>
      <source>“{text}” is not a number.</source>
      <translation>“{text}” bir sayı değil.</translation>
    </message>
    <message>
      <source>“{text}” is ambiguous: its mark may set off decimals or thousands. Choose the decimal mark.</source>
      <translation>“{text}” belirsiz: içindeki işaret ondalık da binlik de ayırıyor olabilir. Ondalık ayırıcıyı seçin.</translation>
    </message>
    <message>
      <source>The mark in “1{mark}234” is read as a decimal mark.</source>
      <translation>“1{mark}234” içindeki işaret ondalık ayırıcı olarak okundu.</translation>
    </message>
    <message>
      <source>The mark in “1{mark}234” is read as setting off thousands.</source>
      <translation>“1{mark}234” içindeki işaret binlik ayırıcı olarak okundu.</translation>
    </message>
    <message>
      <source>The program that reads workbooks stopped unexpectedly. Save the sheet as CSV, and import that.</source>
      <translation>Çalışma kitaplarını okuyan program beklenmedik biçimde durdu. Sayfayı CSV olarak kaydedip onu içe aktarın.</translation>
    </message>
    <message>
      <source>The workbook is protected by a password. Save a copy without one.</source>
      <translation>Çalışma kitabı parolayla korunuyor. Parolasız bir kopyasını kaydedin.</translation>
    </message>
    <message>
      <source>The workbook is damaged or cut off, or the file is not a workbook.</source>
      <translation>Çalışma kitabı bozuk veya yarıda kesilmiş ya da dosya bir çalışma kitabı değil.</translation>
    </message>
    <message>
      <source>The workbook needs far more memory than a table should: it is damaged, or has cells at a huge distance from each other. Copy the table into a new workbook.</source>
      <translation>Çalışma kitabı bir tablodan beklenenin çok üstünde bellek istiyor: bozuk veya hücreleri birbirinden çok uzakta. Tabloyu yeni bir çalışma kitabına kopyalayın.</translation>
    </message>
    <message>
      <source>The workbook takes too long to read. Copy the table into a new workbook.</source>
      <translation>Çalışma kitabını okumak çok uzun sürüyor. Tabloyu yeni bir çalışma kitabına kopyalayın.</translation>
    </message>
    <message>
      <source>The workbook unpacks to {size:,} MB, past the limit of {limit} MB.</source>
      <translation>Çalışma kitabı açıldığında {size:,} MB tutuyor ve {limit} MB sınırını aşıyor.</translation>
    </message>
    <message>
      <source>What one order costs whatever its size: freight, paperwork, receiving. Under Periods, any cost can be made to vary by period.</source>
      <translation>Bir siparişin miktardan bağımsız maliyeti: nakliye, evrak, mal kabul. Her maliyet, Dönemler menüsünden döneme göre değişken yapılabilir.</translation>
    </message>
    <message>
      <source>per order</source>
      <translation>sipariş başına</translation>
    </message>
    <message>
      <source>Unit cost</source>
      <translation>Birim maliyet</translation>
    </message>
    <message>
      <source>The purchase price. Give it by period to see when buying ahead of a price rise pays.</source>
      <translation>Alış fiyatı. Zamdan önce almanın ne zaman kazandırdığını görmek için döneme göre girin.</translation>
    </message>
    <message>
      <source>Holding cost</source>
      <translation>Elde tutma maliyeti</translation>
    </message>
    <message>
      <source>What one unit left at the end of a period costs: capital, space, spoilage. Type 25% for a yearly share of the unit cost.</source>
      <translation>Dönem sonunda kalan bir adedin maliyeti: sermaye, yer, bozulma. Birim maliyetin yıllık payı için %25 yazın.</translation>
    </message>
    <message>
      <source>from %</source>
      <translation>orandan</translation>
    </message>
    <message>
      <source>Holding rate</source>
      <translation>Elde tutma oranı</translation>
    </message>
    <message>
      <source>The holding cost as a yearly percentage of the unit cost. It needs a unit cost and dates.</source>
      <translation>Birim maliyetin yıllık yüzdesi olarak elde tutma maliyeti. Birim maliyet ve tarih gerektirir.</translation>
    </message>
    <message>
      <source>% of unit cost a year</source>
      <translation>% yıllık</translation>
    </message>
    <message>
      <source>What one unit short costs in each period that the customer waits, or once if the sale is lost. If you do not know it, set a service target and leave this blank.</source>
      <translation>Eksik kalan bir adedin, müşterinin beklediği her dönem için (kayıp satışta bir kez) maliyeti. Bilmiyorsanız boş bırakıp bir hizmet hedefi girin.</translation>
    </message>
    <message>
      <source>In-stock target</source>
      <translation>Stokta bulunma hedefi</translation>
    </message>
    <message>
      <source>The chance of ending a period with no shortage, in every period that an order can reach.</source>
      <translation>Siparişin yetişebildiği her dönemde, dönemi stoksuz kalmadan bitirme olasılığı.</translation>
    </message>
    <message>
      <source>% chance</source>
      <translation>% olasılık</translation>
    </message>
    <message>
      <source>Fill-rate target</source>
      <translation>Karşılama oranı hedefi</translation>
    </message>
    <message>
      <source>The share of all demand to serve straight from stock. It replaces an in-stock target.</source>
      <translation>Toplam talebin doğrudan stoktan karşılanacak payı. Stokta bulunma hedefinin yerini alır.</translation>
    </message>
    <message>
      <source>% of demand</source>
      <translation>% talep payı</translation>
    </message>
    <message>
      <source>Extra order cost</source>
      <translation>Ek sipariş maliyeti</translation>
    </message>
    <message>
      <source>What an order between a calendar's dates costs, in place of the order cost. With it, the calendar gains a line at which to order sooner. Leave it blank to order on the dates alone.</source>
      <translation>Takvim tarihleri arasında verilen bir siparişin, sipariş maliyetinin yerine geçen maliyeti. Bununla takvime, daha erken sipariş verilecek bir sınır eklenir. Yalnızca tarihlerde sipariş vermek için boş bırakın.</translation>
    </message>
    <message>
      <source>Review cost</source>
      <translation>Sayım maliyeti</translation>
    </message>
    <message>
      <source>What counting the stock once costs, whether or not you then order.</source>
      <translation>Ardından sipariş verilsin verilmesin, stoku bir kez saymanın maliyeti.</translation>
    </message>
    <message>
      <source>per count</source>
      <translation>sayım başına</translation>
    </message>
    <message>
      <source>Selling price</source>
      <translation>Satış fiyatı</translation>
    </message>
    <message>
      <source>What a lost sale would have brought in. It replaces the shortage cost where sales are lost.</source>
      <translation>Kayıp satışın getireceği tutar. Satışlar kaybediliyorsa stoksuzluk maliyetinin yerini alır.</translation>
    </message>
    <message>
      <source>Lost margin</source>
      <translation>Kayıp kâr</translation>
    </message>
    <message>
      <source>The selling price less the unit cost. It replaces the shortage cost where sales are lost.</source>
      <translation>Satış fiyatı eksi birim maliyet. Satışlar kaybediliyorsa stoksuzluk maliyetinin yerini alır.</translation>
    </message>
    <message>
      <source>Waste cost</source>
      <translation>Fire maliyeti</translation>
    </message>
    <message>
      <source>What throwing one unit away costs, besides the price that was paid for it.</source>
      <translation>Bir birimi atmanın, ödenen fiyatı dışındaki maliyeti.</translation>
    </message>
    <message>
      <source>Salvage value</source>
      <translation>Hurda değeri</translation>
    </message>
    <message>
      <source>What a unit left after the last period is worth. Type a cost of disposal as negative.</source>
      <translation>Son dönemden sonra kalan bir adedin değeri. İmha maliyetini negatif yazın.</translation>
    </message>
    <message>
      <source>unit cost</source>
      <translation>birim maliyet</translation>
    </message>
    <message>
      <source>Discount factor</source>
      <translation>İskonto çarpanı</translation>
    </message>
    <message>
      <source>What money spent one period later counts for today, such as 0.998. With 1 all counts alike.</source>
      <translation>Bir dönem sonra harcanan paranın bugünkü değeri, örneğin 0,998. 1 ise tüm dönemler eşit sayılır.</translation>
    </message>
    <message>
      <source>per period</source>
      <translation>dönem başına</translation>
    </message>
    <message>
      <source>Current min (s)</source>
      <translation>Mevcut min (s)</translation>
    </message>
    <message>
      <source>Today you order when the stock position is at or below this.</source>
      <translation>Bugün, stok pozisyonu bu değerde veya altındayken sipariş veriyorsunuz.</translation>
    </message>
    <message>
      <source>Current max (S)</source>
      <translation>Mevcut maks (S)</translation>
    </message>
    <message>
      <source>Today you order up to this position.</source>
      <translation>Bugün, siparişle pozisyonu bu değere tamamlıyorsunuz.</translation>
    </message>
    <message>
      <source>Current review interval</source>
      <translation>Mevcut sayım aralığı</translation>
    </message>
    <message>
      <source>Periods between reviews under the rule in use today.</source>
      <translation>Bugün kullanılan kuralda iki sayım arasındaki dönem sayısı.</translation>
    </message>
    <message>
      <source>Min and max</source>
      <translation>Min ve maks</translation>
    </message>
    <message>
      <source>The min and max that you use today. Restock prices them and shows what a plan would save.</source>
      <translation>Bugün kullandığınız min ve maks. Restock bunların maliyetini hesaplar ve bir planın ne kazandıracağını gösterir.</translation>
    </message>
    <message>
      <source>The demand that you expect in the period. Type it, or paste a row or a column from a spreadsheet.</source>
      <translation>Dönemde beklediğiniz talep. Yazın veya elektronik tablodan bir satır ya da sütun yapıştırın.</translation>
    </message>
    <message>
      <source>Spread (cv)</source>
      <translation>Sapma (cv)</translation>
    </message>
    <message>
      <source>How far demand tends to miss the forecast: its standard deviation as a share of the forecast. With no spread given, Restock assumes one and shows it in the table.</source>
      <translation>Talebin tahminden ne kadar saptığı: standart sapmanın tahmine oranı. Sapma verilmezse Restock bir değer varsayar ve tabloda gösterir.</translation>
    </message>
    <message>
      <source>% of forecast</source>
      <translation>% (tahmine oranla)</translation>
    </message>
    <message>
      <source>Spread (sd)</source>
      <translation>Sapma (sd)</translation>
    </message>
    <message>
      <source>The standard deviation of demand in a period, in units. It replaces a percentage spread.</source>
      <translation>Bir dönemdeki talebin adet olarak standart sapması. Yüzde sapmanın yerini alır.</translation>
    </message>
    <message>
      <source>Shape of demand</source>
      <translation>Talep dağılımı</translation>
    </message>
    <message>
      <source>The shape of demand around the forecast. Automatic suits both fast and slow sellers. Poisson takes no spread.</source>
      <translation>Talebin tahmin çevresindeki dağılımı. Otomatik, hem hızlı hem yavaş satan ürünlere uyar. Poisson sapma almaz.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Otomatik</translation>
    </message>
    <message>
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <source>Poisson</source>
      <translation>Poisson</translation>
    </message>
    <message>
      <source>Gamma</source>
      <translation>Gama</translation>
    </message>
    <message>
      <source>Negative binomial</source>
      <translation>Negatif binom</translation>
    </message>
    <message>
      <source>When short</source>
      <translation>Stok yetmezse</translation>
    </message>
    <message>
      <source>Whether customers wait for the next delivery or buy elsewhere.</source>
      <translation>Müşterilerin sonraki teslimatı mı beklediği, başka yerden mi aldığı.</translation>
    </message>
    <message>
      <source>Customers wait</source>
      <translation>Müşteri bekler</translation>
    </message>
    <message>
      <source>Sales are lost</source>
      <translation>Satış kaybedilir</translation>
    </message>
    <message>
      <source>Lost sales</source>
      <translation>Kayıp satış</translation>
    </message>
    <message>
      <source>Yes if customers do not wait for stock.</source>
      <translation>Müşteriler stoku beklemiyorsa Evet.</translation>
    </message>
    <message>
      <source>At the end</source>
      <translation>Plan sonunda</translation>
    </message>
    <message>
      <source>Whether the item still sells after the last period, or its stock should run down by then.</source>
      <translation>Ürünün son dönemden sonra da mı satılacağı, stokunun o zamana kadar mı eritileceği.</translation>
    </message>
    <message>
      <source>Keeps selling</source>
      <translation>Satış sürer</translation>
    </message>
    <message>
      <source>Runs out</source>
      <translation>Stok eritilir</translation>
    </message>
    <message>
      <source>“Keeps selling” if the item does so after the last period, or “Runs out”.</source>
      <translation>Ürün son dönemden sonra da satılıyorsa “Satış sürer”, yoksa “Stok eritilir”.</translation>
    </message>
    <message>
      <source>Item id</source>
      <translation>Ürün kodu</translation>
    </message>
    <message>
      <source>The code that imports match on.</source>
      <translation>İçe aktarmada eşleştirme için kullanılan kod.</translation>
    </message>
    <message>
      <source>The item's code. It is text, so leading zeros stay.</source>
      <translation>Ürünün kodu. Metin olduğu için baştaki sıfırlar korunur.</translation>
    </message>
    <message>
      <source>Shown in lists and on printouts.</source>
      <translation>Listelerde ve çıktılarda görünür.</translation>
    </message>
    <message>
      <source>Location</source>
      <translation>Konum</translation>
    </message>
    <message>
      <source>The store or warehouse. A product is an item of its own in each place.</source>
      <translation>Mağaza veya depo. Bir ürün, her yerde ayrı bir kalemdir.</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Grup</translation>
    </message>
    <message>
      <source>A product group: any text. A promotion can be planned for a whole group.</source>
      <translation>Ürün grubu: herhangi bir metin. Bir kampanya bütün bir grup için planlanabilir.</translation>
    </message>
    <message>
      <source>Anything that you want to remember about the item. No purchase order shows it.</source>
      <translation>Ürün hakkında hatırlamak istediğiniz her şey. Hiçbir satın alma siparişinde görünmez.</translation>
    </message>
    <message>
      <source>Who supplies the item. A supplier's items share their order dates. Type a name to add one.</source>
      <translation>Ürünün tedarikçisi. Bir tedarikçinin ürünleri sipariş tarihlerini paylaşır. Yeni bir tedarikçi eklemek için adını yazın.</translation>
    </message>
    <message>
      <source>What the supplier calls the item. Purchase orders show it.</source>
      <translation>Tedarikçinin ürüne verdiği kod. Satın alma siparişlerinde görünür.</translation>
    </message>
    <message>
      <source>Supplied by</source>
      <translation>Besleyen depo</translation>
    </message>
    <message>
      <source>The id of the same product at the warehouse. The lead time and the order cost are then those of a transfer.</source>
      <translation>Aynı ürünün depodaki kodu. Tedarik süresi ve sipariş maliyeti bu durumda transferin süresi ve maliyetidir.</translation>
    </message>
    <message>
      <source>About the item</source>
      <translation>Kalem hakkında</translation>
    </message>
    <message>
      <source>Costs</source>
      <translation>Maliyetler</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>Hizmet düzeyi</translation>
    </message>
    <message>
      <source>Stock and supply</source>
      <translation>Stok ve tedarik</translation>
    </message>
    <message>
      <source>Demand and spread</source>
      <translation>Talep ve sapma</translation>
    </message>
    <message>
      <source>More costs</source>
      <translation>Diğer maliyetler</translation>
    </message>
    <message>
      <source>Order sizes</source>
      <translation>Sipariş miktarları</translation>
    </message>
    <message>
      <source>Your current rule</source>
      <translation>Mevcut kuralınız</translation>
    </message>
    <message>
      <source>Any day</source>
      <translation>Her gün</translation>
    </message>
    <message>
      <source>Monday</source>
      <translation>Pazartesi</translation>
    </message>
    <message>
      <source>Tuesday</source>
      <translation>Salı</translation>
    </message>
    <message>
      <source>Wednesday</source>
      <translation>Çarşamba</translation>
    </message>
    <message>
      <source>Thursday</source>
      <translation>Perşembe</translation>
    </message>
    <message>
      <source>Friday</source>
      <translation>Cuma</translation>
    </message>
    <message>
      <source>Saturday</source>
      <translation>Cumartesi</translation>
    </message>
    <message>
      <source>Sunday</source>
      <translation>Pazar</translation>
    </message>
    <message>
      <source>Supplier's order cost</source>
      <translation>Tedarikçi sipariş maliyeti</translation>
    </message>
    <message>
      <source>Paid once for each date on which anything is ordered from the supplier.</source>
      <translation>Tedarikçiye sipariş verilen her tarih için bir kez ödenir.</translation>
    </message>
    <message>
      <source>per order date</source>
      <translation>sipariş tarihi başına</translation>
    </message>
    <message>
      <source>Supplier's closed dates</source>
      <translation>Tedarikçi kapalı tarihleri</translation>
    </message>
    <message>
      <source>Dates or period numbers in which the supplier takes no orders.</source>
      <translation>Tedarikçinin sipariş almadığı tarihler veya dönem numaraları.</translation>
    </message>
    <message>
      <source>Shutdowns</source>
      <translation>Kapanışlar</translation>
    </message>
    <message>
      <source>Ranges of dates in which the supplier neither takes orders nor delivers, however far ahead.</source>
      <translation>Tedarikçinin ne sipariş aldığı ne de teslimat yaptığı tarih aralıkları; ne kadar ileride olursa olsun.</translation>
    </message>
    <message>
      <source>What the supplier's items are ordered by, where that differs from the scenario's policy.</source>
      <translation>Senaryonun politikasından farklıysa, tedarikçinin ürünlerinin sipariş politikası.</translation>
    </message>
    <message>
      <source>As the scenario</source>
      <translation>Senaryodaki gibi</translation>
    </message>
    <message>
      <source>Supplier's lead time</source>
      <translation>Tedarikçinin tedarik süresi</translation>
    </message>
    <message>
      <source>The lead time that the supplier's items take, unless they have one of their own.</source>
      <translation>Kendi süresi olmayan ürünlerin tedarikçiden aldığı tedarik süresi.</translation>
    </message>
    <message>
      <source>Supplier's default lead time</source>
      <translation>Tedarikçinin varsayılan tedarik süresi</translation>
    </message>
    <message>
      <source>Lateness</source>
      <translation>Gecikme</translation>
    </message>
    <message>
      <source>How often the supplier's deliveries come after their lead time, and by how much.</source>
      <translation>Tedarikçinin teslimatlarının tedarik süresini ne sıklıkla ve ne kadar aştığı.</translation>
    </message>
    <message>
      <source>Order day</source>
      <translation>Sipariş günü</translation>
    </message>
    <message>
      <source>The day of the week on which the supplier takes orders.</source>
      <translation>Tedarikçinin haftada sipariş aldığı gün.</translation>
    </message>
    <message>
      <source>Delivery day</source>
      <translation>Teslim günü</translation>
    </message>
    <message>
      <source>The day of the week on which the supplier delivers.</source>
      <translation>Tedarikçinin haftada teslimat yaptığı gün.</translation>
    </message>
    <message>
      <source>Minimum order value</source>
      <translation>Asgari sipariş tutarı</translation>
    </message>
    <message>
      <source>An order is worth at least this, at the prices paid, or is not placed.</source>
      <translation>Sipariş, ödenen fiyatlarla en az bu tutarda olur; değilse verilmez.</translation>
    </message>
    <message>
      <source>Load limit</source>
      <translation>Yük sınırı</translation>
    </message>
    <message>
      <source>The most load in one order, such as a truck's weight or its pallets.</source>
      <translation>Bir siparişteki en çok yük; örneğin bir kamyonun ağırlığı veya paletleri.</translation>
    </message>
    <message>
      <source>Where purchase orders are sent.</source>
      <translation>Satın alma siparişlerinin gönderildiği yer.</translation>
    </message>
    <message>
      <source>The stock on the shelf now. Type a backlog as a negative number.</source>
      <translation>Şu anda raftaki stok. Bekleyen talebi negatif sayı olarak yazın.</translation>
    </message>
    <message>
      <source>Lead time</source>
      <translation>Tedarik süresi</translation>
    </message>
    <message>
      <source>The time from placing an order to having it on the shelf. With 0 it arrives at once.</source>
      <translation>Siparişin verilmesinden rafa girmesine kadar geçen süre. 0 ise hemen gelir.</translation>
    </message>
    <message>
      <source>Orders that are already placed, each with the period at whose start it arrives.</source>
      <translation>Verilmiş siparişler ve her birinin hangi dönemin başında geleceği.</translation>
    </message>
    <message>
      <source>Units already ordered. Set several orders apart with semicolons.</source>
      <translation>Sipariş edilmiş adetler. Birden çok siparişi noktalı virgülle ayırın.</translation>
    </message>
    <message>
      <source>Minimum order</source>
      <translation>En az sipariş</translation>
    </message>
    <message>
      <source>A smaller order is raised to this quantity.</source>
      <translation>Daha küçük bir sipariş bu miktara yükseltilir.</translation>
    </message>
    <message>
      <source>Pack size</source>
      <translation>Koli içi adet</translation>
    </message>
    <message>
      <source>Orders are rounded up to whole packs of this size.</source>
      <translation>Siparişler bu büyüklükteki tam kolilere yukarı yuvarlanır.</translation>
    </message>
    <message>
      <source>Maximum order</source>
      <translation>En çok sipariş</translation>
    </message>
    <message>
      <source>A larger order is cut to the most whole packs within this quantity.</source>
      <translation>Daha büyük bir sipariş, bu miktara sığan en çok tam koliye indirilir.</translation>
    </message>
    <message>
      <source>Pack is called</source>
      <translation>Paket adı</translation>
    </message>
    <message>
      <source>What a purchase order calls a pack, such as case or pallet.</source>
      <translation>Satın alma siparişinde paketin adı; örneğin koli veya palet.</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Yük</translation>
    </message>
    <message>
      <source>What one unit adds to an order's load, in the supplier's measure, such as kg or pallets.</source>
      <translation>Bir adedin siparişin yüküne eklediği miktar; kg veya palet gibi tedarikçinin ölçüsüyle.</translation>
    </message>
    <message>
      <source>Price breaks</source>
      <translation>Fiyat kademeleri</translation>
    </message>
    <message>
      <source>Lower prices for larger orders. From each quantity, every unit of the order costs that price.</source>
      <translation>Büyük siparişlere düşük fiyat. Her miktardan başlayarak siparişin her adedi o fiyattan olur.</translation>
    </message>
    <message>
      <source>Quantities with their prices, such as 100: 3.6; 500: 3.2.</source>
      <translation>Miktarlar ve fiyatları; örneğin 100: 3,6; 500: 3,2.</translation>
    </message>
    <message>
      <source>Shelf life</source>
      <translation>Raf ömrü</translation>
    </message>
    <message>
      <source>For how long a unit can be sold once it is here, counting the period in which it arrives.</source>
      <translation>Bir birimin, geldiği dönem de sayılarak, ne kadar süre satılabileceği.</translation>
    </message>
    <message>
      <source>keeps</source>
      <translation>bozulmaz</translation>
    </message>
    <message>
      <source>Lots</source>
      <translation>Partiler</translation>
    </message>
    <message>
      <source>Parts of the stock on hand, by the last period in which they can be sold. The rest is fresh.</source>
      <translation>Eldeki stokun, satılabilecekleri son döneme göre parçaları. Kalanı tazedir.</translation>
    </message>
    <message>
      <source>Committed</source>
      <translation>Ayrılmış</translation>
    </message>
    <message>
      <source>Units on hand that customers have already bought. Plans start from the rest.</source>
      <translation>Eldeki stoğun müşterilerce zaten satın alınmış kısmı. Planlar kalandan başlar.</translation>
    </message>
    <message>
      <source>Discontinued</source>
      <translation>Satıştan kalktı</translation>
    </message>
    <message>
      <source>A discontinued item is sold off, and never bought.</source>
      <translation>Satıştan kalkan ürünün stoğu eritilir; bir daha satın alınmaz.</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Hayır</translation>
    </message>
    <message>
      <source>Selling off</source>
      <translation>Stoğu eritiliyor</translation>
    </message>
    <message>
      <source>Yes if the item is sold off, and never bought.</source>
      <translation>Ürünün stoğu eritilecek ve bir daha satın alınmayacaksa evet.</translation>
    </message>
    <message>
      <source>Replaces</source>
      <translation>Yerine geçtiği ürün</translation>
    </message>
    <message>
      <source>The id of an older item. This one takes over its sales history and demand, and uses up its stock first. The older one is never bought again.</source>
      <translation>Daha eski bir ürünün kodu. Bu ürün onun satış geçmişini ve talebini devralır, önce onun stokunu tüketir. Eski ürün bir daha satın alınmaz.</translation>
    </message>
    <message>
      <source>Own policy</source>
      <translation>Kendi politikası</translation>
    </message>
    <message>
      <source>What this item is ordered by, where that differs from its supplier's or the scenario's policy.</source>
      <translation>Tedarikçisinin ya da senaryonun politikasından farklıysa, bu ürünün sipariş politikası.</translation>
    </message>
    <message>
      <source>How often deliveries come after the lead time, and by how much. It replaces the supplier's.</source>
      <translation>Teslimatların tedarik süresini ne sıklıkla ve ne kadar aştığı. Tedarikçininkinin yerine geçer.</translation>
    </message>
    <message>
      <source>Pinned dates</source>
      <translation>Zorunlu tarihler</translation>
    </message>
    <message>
      <source>Periods that must be order dates. You can also click them in the chart or the table.</source>
      <translation>Sipariş tarihi olması gereken dönemler. Grafikte veya tabloda tıklayarak da seçebilirsiniz.</translation>
    </message>
    <message>
      <source>Dates or period numbers that must be order dates.</source>
      <translation>Sipariş tarihi olması gereken tarihler veya dönem numaraları.</translation>
    </message>
    <message>
      <source>Closed dates</source>
      <translation>Kapalı tarihler</translation>
    </message>
    <message>
      <source>Periods in which no order can be placed, such as holidays. Deliveries still arrive.</source>
      <translation>Tatiller gibi, sipariş verilemeyen dönemler. Teslimatlar yine de gelir.</translation>
    </message>
    <message>
      <source>Dates or period numbers in which no order can be placed, such as 3; 7-9.</source>
      <translation>Sipariş verilemeyen tarihler veya dönem numaraları, örneğin 3; 7-9.</translation>
    </message>
    <message>
      <source>Most order dates</source>
      <translation>En çok sipariş tarihi</translation>
    </message>
    <message>
      <source>The most dates that a fixed or a hybrid calendar may have.</source>
      <translation>Sabit veya karma bir takvimde bulunabilecek en çok tarih sayısı.</translation>
    </message>
    <message>
      <source>in the horizon</source>
      <translation>plan boyunca</translation>
    </message>
    <message>
      <source>none</source>
      <translation>yok</translation>
    </message>
    <message>
      <source>units</source>
      <translation>adet</translation>
    </message>
    <message>
      <source>per unit</source>
      <translation>adet başına</translation>
    </message>
    <message>
      <source>per unit per day</source>
      <translation>adet başına, günlük</translation>
    </message>
    <message>
      <source>per unit per week</source>
      <translation>adet başına, haftalık</translation>
    </message>
    <message>
      <source>per unit per month</source>
      <translation>adet başına, aylık</translation>
    </message>
    <message>
      <source>per unit per period</source>
      <translation>adet ve dönem başına</translation>
    </message>
    <message>
      <source>days</source>
      <translation>gün</translation>
    </message>
    <message>
      <source>weeks</source>
      <translation>hafta</translation>
    </message>
    <message>
      <source>months</source>
      <translation>ay</translation>
    </message>
    <message>
      <source>periods</source>
      <translation>dönem</translation>
    </message>
    <message>
      <source>“{item}”: the stock shows that {due:,} came before their date. Did they?</source>
      <translation>“{item}”: stok, {due:,} birimin tarihinden önce geldiğini gösteriyor. Geldi mi?</translation>
    </message>
    <message>
      <source>“{item}”: {due:,} were due, and the stock shows only {came:,}. Did the rest come?</source>
      <translation>“{item}”: {due:,} birim bekleniyordu, stok yalnızca {came:,} gösteriyor. Kalanı geldi mi?</translation>
    </message>
    <message>
      <source>“{item}”: {due:,} were due, and nothing shows that they came. Did they?</source>
      <translation>“{item}”: {due:,} birim bekleniyordu ve geldiklerini gösteren bir şey yok. Geldi mi?</translation>
    </message>
    <message>
      <source>In the current period, and kept apart until it ends</source>
      <translation>Geçerli dönemde; dönem bitene kadar ayrı tutulur</translation>
    </message>
    <message>
      <source>{file}: {problem}</source>
      <translation>{file}: {problem}</translation>
    </message>
    <message>
      <source>These products are planned for each location, and their lines name none: {ids}</source>
      <translation>Bu ürünler her konum için ayrı planlanıyor, ancak satırlarında konum yok: {ids}</translation>
    </message>
    <message>
      <source>Sales</source>
      <translation>Satışlar</translation>
    </message>
    <message>
      <source>{kind}: this very export was taken in before this period.</source>
      <translation>{kind}: bu dışa aktarım bu dönemden önce zaten alınmıştı.</translation>
    </message>
    <message>
      <source>{kind}: this very export was taken in before this period, so it is left out. Export it again.</source>
      <translation>{kind}: bu dışa aktarım bu dönemden önce zaten alınmıştı, bu yüzden dışarıda bırakıldı. Yeniden dışa aktarın.</translation>
    </message>
    <message>
      <source>New products join on your usual terms. Check theirs: {ids}</source>
      <translation>Yeni ürünler olağan koşullarınızla katılır. Koşullarını denetleyin: {ids}</translation>
    </message>
    <message>
      <source>Nothing changes.</source>
      <translation>Hiçbir şey değişmiyor.</translation>
    </message>
    <message>
      <source>These left the list before their date, and nothing shows that they came, so they count as cancelled: {orders}</source>
      <translation>Bunlar tarihinden önce listeden çıktı ve geldiklerini gösteren bir şey yok, bu yüzden iptal sayılır: {orders}</translation>
    </message>
    <message>
      <source>These were placed here and are not on the list, which has other new orders of their items. If those are the same, cancel these: {orders}</source>
      <translation>Bunlar burada verildi ve listede yok; listede aynı kalemlerin başka yeni siparişleri var. Aynı siparişlerse bunları iptal edin: {orders}</translation>
    </message>
    <message>
      <source>Periods gone by: {count:,}. Period 1 now starts on {date}.</source>
      <translation>Geçen dönem sayısı: {count:,}. 1. dönem artık {date} tarihinde başlıyor.</translation>
    </message>
    <message>
      <source>Period 1 starts on {date}, with today's stock.</source>
      <translation>1. dönem {date} tarihinde, bugünkü stokla başlar.</translation>
    </message>
    <message>
      <source>Plans leave out the {share:.0f}% of this period that is over.</source>
      <translation>Planlar bu dönemin geçmiş olan %{share:.0f} kısmını hesaba katmaz.</translation>
    </message>
    <message>
      <source>Sold in the periods gone by: {units:,.12g}</source>
      <translation>Geçen dönemlerde satılan: {units:,.12g}</translation>
    </message>
    <message>
      <source>Sold so far in this period: {units:,.12g}</source>
      <translation>Bu dönemde şimdiye kadar satılan: {units:,.12g}</translation>
    </message>
    <message>
      <source>Past sales are corrected or filled in: {items}</source>
      <translation>Geçmiş satışlar düzeltilir veya tamamlanır: {items}</translation>
    </message>
    <message>
      <source>Returns beyond the sales in the export go back into stock, and leave the history as it is.</source>
      <translation>Dışa aktarımdaki satışları aşan iadeler stoğa döner ve geçmişi değiştirmez.</translation>
    </message>
    <message>
      <source>Deliveries received: {count:,} (units: {units:,})</source>
      <translation>Teslim alınan teslimatlar: {count:,} (birim: {units:,})</translation>
    </message>
    <message>
      <source>Open orders that are new here: {count:,}</source>
      <translation>Burada yeni olan açık siparişler: {count:,}</translation>
    </message>
    <message>
      <source>Late, and still expected: {orders}</source>
      <translation>Gecikmiş ve hâlâ bekleniyor: {orders}</translation>
    </message>
    <message>
      <source>Units on order: from {old:,} to {new:,}</source>
      <translation>Siparişteki birim: {old:,} iken {new:,}</translation>
    </message>
    <message>
      <source>Placed here since the export, and still open: {orders}</source>
      <translation>Dışa aktarımdan sonra burada verildi ve hâlâ açık: {orders}</translation>
    </message>
    <message>
      <source>The stock export still holds transfers that were sent here, so they are taken off it: {ids}</source>
      <translation>Stok dökümü burada gönderilen transferleri hâlâ içeriyor, bu yüzden dökümden düşüldü: {ids}</translation>
    </message>
    <message>
      <source>Units in stock: from {old:,} to {new:,} (items that change: {count:,})</source>
      <translation>Stoktaki birim: {old:,} iken {new:,} (değişen kalem: {count:,})</translation>
    </message>
    <message>
      <source>No sales cover all of {first} to {last}. They stay unknown until an export brings them.</source>
      <translation>{first} ile {last} arasını tam kapsayan satış yok. Bir dışa aktarım getirene kadar bilinmiyor sayılır.</translation>
    </message>
    <message>
      <source>These usually sell, and have no sales in the export: {ids}</source>
      <translation>Bunlar genellikle satılır, ancak dışa aktarımda satışları yok: {ids}</translation>
    </message>
    <message>
      <source>{item} has {count:,}, not {books:,}</source>
      <translation>{item}: {books:,} yerine {count:,}</translation>
    </message>
    <message>
      <source>The stock is far from what sales and deliveries would leave: {items}</source>
      <translation>Stok, satış ve teslimatların bırakacağı miktardan çok farklı: {items}</translation>
    </message>
    <message>
      <source>With no stock export, the stock follows from sales and deliveries.</source>
      <translation>Stok dışa aktarımı olmadığından stok, satış ve teslimatlardan hesaplanır.</translation>
    </message>
    <message>
      <source>These are not in the stock export, so their stock follows from sales and deliveries: {ids}</source>
      <translation>Bunlar stok dışa aktarımında yok, bu yüzden stokları satış ve teslimatlardan hesaplanır: {ids}</translation>
    </message>
    <message>
      <source>These lose unmet sales, so their stock below zero counts as 0: {ids}</source>
      <translation>Bunlarda karşılanmayan satış kaybedilir, bu yüzden sıfırın altındaki stokları 0 sayılır: {ids}</translation>
    </message>
    <message>
      <source>{item} from {old:,.12g} to {new:,.12g}</source>
      <translation>{item}: {old:,.12g} iken {new:,.12g}</translation>
    </message>
    <message>
      <source>The sales may lack a part of the period from {date}, so it stays as it was.</source>
      <translation>Satışlar {date} tarihli dönemin bir kısmını içermiyor olabilir, bu yüzden dönem olduğu gibi kalır.</translation>
    </message>
    <message>
      <source>Today, {today}, is before the scenario's start on {start}.</source>
      <translation>Bugün ({today}), senaryonun başlangıcından ({start}) önce.</translation>
    </message>
    <message>
      <source>Today, {today}, is over {limit} periods after the scenario's start on {start}. Check the date, or import the sales as a new scenario.</source>
      <translation>Bugün ({today}), senaryonun başlangıcından ({start}) {limit} dönemden fazla sonra. Tarihi denetleyin veya satışları yeni bir senaryo olarak içe aktarın.</translation>
    </message>
    <message>
      <source>Will expire: {date}</source>
      <translation>Süresi dolacak: {date}</translation>
    </message>
    <message>
      <source>Shortage: {date}, {chance}</source>
      <translation>Stoksuzluk: {date}, {chance}</translation>
    </message>
    <message>
      <source>Needs attention: {count:,}</source>
      <translation>İlgi bekleyenler: {count:,}</translation>
    </message>
    <message>
      <source>Nothing needs attention</source>
      <translation>İlgi bekleyen bir şey yok</translation>
    </message>
    <message>
      <source>Needs attention: {count:,}  ·  Alerts: {alerts:,}</source>
      <translation>İlgi bekleyen: {count:,}  ·  Uyarı: {alerts:,}</translation>
    </message>
    <message>
      <source>{quantity:,} if needed</source>
      <translation>gerekirse {quantity:,}</translation>
    </message>
    <message>
      <source>{length} from {date}</source>
      <translation>{date} başlangıçlı {length}</translation>
    </message>
    <message>
      <source>Dates kept for {length}</source>
      <translation>Tarihler {length} korundu</translation>
    </message>
    <message>
      <source>No dates kept</source>
      <translation>Tarihler korunmadı</translation>
    </message>
    <message>
      <source>Predicted cost</source>
      <translation>Öngörülen maliyet</translation>
    </message>
    <message>
      <source>Predicted fill rate</source>
      <translation>Öngörülen karşılama</translation>
    </message>
    <message>
      <source>Predicted in stock</source>
      <translation>Öngörülen stokta bulunma</translation>
    </message>
    <message>
      <source>Saved</source>
      <translation>Tasarruf</translation>
    </message>
    <message>
      <source>{count:,} {unit}</source>
      <translation>{count:,} {unit}</translation>
    </message>
    <message>
      <source>up to {length}</source>
      <translation>en çok {length}</translation>
    </message>
    <message>
      <source>{first} to {last}</source>
      <translation>{first} – {last}</translation>
    </message>
    <message>
      <source>policy</source>
      <translation>politika</translation>
    </message>
    <message>
      <source>for {length}</source>
      <translation>{length} için</translation>
    </message>
    <message>
      <source>{value} by {date}</source>
      <translation>{date}: {value}</translation>
    </message>
    <message>
      <source>{share} of periods in stock</source>
      <translation>stoklu dönemler {share}</translation>
    </message>
    <message>
      <source>{share} after the lead time</source>
      <translation>tedarik süresinden sonra {share}</translation>
    </message>
    <message>
      <source>at the coming demand</source>
      <translation>yaklaşan talebe göre</translation>
    </message>
    <message>
      <source>needs unit costs</source>
      <translation>birim maliyet gerekir</translation>
    </message>
    <message>
      <source>of goods that expire</source>
      <translation>bozulan ürünlerde</translation>
    </message>
    <message>
      <source>Others</source>
      <translation>Diğerleri</translation>
    </message>
    <message>
      <source>More stock cannot add a whole point.</source>
      <translation>Daha çok stok tam bir puan ekleyemez.</translation>
    </message>
    <message>
      <source>{count:,.0f} units</source>
      <translation>{count:,.0f} adet</translation>
    </message>
    <message>
      <source>One more point takes about {amount} more stock.</source>
      <translation>Bir puan için yaklaşık {amount} ek stok gerekir.</translation>
    </message>
    <message>
      <source>{number}%</source>
      <translation>%{number}</translation>
    </message>
    <message>
      <source>Period {number}</source>
      <translation>Dönem {number}</translation>
    </message>
    <message>
      <source>day</source>
      <translation>gün</translation>
    </message>
    <message>
      <source>week</source>
      <translation>hafta</translation>
    </message>
    <message>
      <source>month</source>
      <translation>ay</translation>
    </message>
    <message>
      <source>period</source>
      <translation>dönem</translation>
    </message>
    <message>
      <source>{count} {unit}</source>
      <translation>{count} {unit}</translation>
    </message>
    <message>
      <source>about {count} {unit}</source>
      <translation>yaklaşık {count} {unit}</translation>
    </message>
    <message>
      <source>{units:,} demand for {length}</source>
      <translation>{length} için {units:,} talep</translation>
    </message>
    <message>
      <source>The safety stock is what your current rule leaves.</source>
      <translation>Emniyet stoku, mevcut kuralınızın bıraktığı miktardır.</translation>
    </message>
    <message>
      <source>The safety stock weighs the cost of running short against that of holding.</source>
      <translation>Emniyet stoku, stoksuz kalmanın maliyetini elde tutma maliyetiyle dengeler.</translation>
    </message>
    <message>
      <source>The safety stock is for the in-stock target of {target}.</source>
      <translation>Emniyet stoku, {target} stokta bulunma hedefi içindir.</translation>
    </message>
    <message>
      <source>The safety stock is for the fill-rate target of {target}.</source>
      <translation>Emniyet stoku, {target} karşılama oranı hedefi içindir.</translation>
    </message>
    <message>
      <source>Demand in that time has a spread (sd) of {spread}.</source>
      <translation>Bu süredeki talebin sapması (sd) {spread}.</translation>
    </message>
    <message>
      <source>Sent: {quantity:,}, on {order}.</source>
      <translation>Gönderildi: {quantity:,}, {order} ile.</translation>
    </message>
    <message>
      <source>Nothing was ordered on {order}.</source>
      <translation>{order} ile sipariş edilmedi.</translation>
    </message>
    <message>
      <source>Ordered: {quantity:,}, on {order}.</source>
      <translation>Sipariş verildi: {quantity:,}, {order} ile.</translation>
    </message>
    <message>
      <source>The item is discontinued or replaced.</source>
      <translation>Ürün satıştan kaldırılıyor ya da yerini başka ürün aldı.</translation>
    </message>
    <message>
      <source>This period is not one of the item's order dates.</source>
      <translation>Bu dönem ürünün sipariş tarihlerinden biri değil.</translation>
    </message>
    <message>
      <source>Stock and orders come to {position:,}, which is above the reorder point of {point:,}.</source>
      <translation>Stok ve siparişlerin toplamı {position:,}; bu, {point:,} olan sipariş noktasının üstünde.</translation>
    </message>
    <message>
      <source>Excel &amp;Workbook…</source>
      <translation>&amp;Excel Çalışma Kitabı…</translation>
    </message>
    <message>
      <source>Costs, orders, levels and forecasts of all items</source>
      <translation>Tüm ürünlerin maliyetleri, siparişleri, düzeyleri ve tahminleri</translation>
    </message>
    <message>
      <source>&amp;CSV…</source>
      <translation>&amp;CSV…</translation>
    </message>
    <message>
      <source>A row for each item and period</source>
      <translation>Her ürün ve dönem için bir satır</translation>
    </message>
    <message>
      <source>Order &amp;Dates (.ics)…</source>
      <translation>&amp;Sipariş Tarihleri (.ics)…</translation>
    </message>
    <message>
      <source>For Outlook, Google or Apple Calendar</source>
      <translation>Outlook, Google veya Apple Takvim için</translation>
    </message>
    <message>
      <source>&amp;Odoo Min/Max Sheet…</source>
      <translation>&amp;Odoo Min/Maks Tablosu…</translation>
    </message>
    <message>
      <source>Today's min-max levels as Odoo's reordering rules</source>
      <translation>Bugünkü min-maks düzeyleri, Odoo yeniden sipariş kuralları olarak</translation>
    </message>
    <message>
      <source>Result as &amp;JSON…</source>
      <translation>&amp;JSON Olarak Sonuç…</translation>
    </message>
    <message>
      <source>Every figure of every plan, for scripts</source>
      <translation>Betikler için, tüm planların tüm sayıları</translation>
    </message>
    <message>
      <source>A calendar file needs dates.</source>
      <translation>Takvim dosyası için tarih gerekir.</translation>
    </message>
    <message>
      <source>Give the periods a start date first.</source>
      <translation>Önce dönemlere bir başlangıç tarihi verin.</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Excel çalışma kitabı</translation>
    </message>
    <message>
      <source>CSV file</source>
      <translation>CSV dosyası</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Adsız</translation>
    </message>
    <message>
      <source>{name} plan</source>
      <translation>{name} planı</translation>
    </message>
    <message>
      <source>{name} order dates</source>
      <translation>{name} sipariş tarihleri</translation>
    </message>
    <message>
      <source>Calendar file</source>
      <translation>Takvim dosyası</translation>
    </message>
    <message>
      <source>{name} result</source>
      <translation>{name} sonucu</translation>
    </message>
    <message>
      <source>JSON file</source>
      <translation>JSON dosyası</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Dışa aktar</translation>
    </message>
    <message>
      <source>Waiting for the plans…</source>
      <translation>Planlar bekleniyor…</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>İlerleme</translation>
    </message>
    <message>
      <source>Writing “{name}”…</source>
      <translation>“{name}” yazılıyor…</translation>
    </message>
    <message>
      <source>There is no plan to export.</source>
      <translation>Dışa aktarılacak plan yok.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} items have no plan. Export the others?</source>
      <translation>{total:,} üründen {count:,} tanesinin planı yok. Diğerleri dışa aktarılsın mı?</translation>
    </message>
    <message>
      <source>Exported {path}</source>
      <translation>Dışa aktarıldı: {path}</translation>
    </message>
    <message>
      <source>The export was cancelled.</source>
      <translation>Dışa aktarma iptal edildi.</translation>
    </message>
    <message>
      <source>“{name}” could not be saved.</source>
      <translation>“{name}” kaydedilemedi.</translation>
    </message>
    <message>
      <source>“{name}” already exists.</source>
      <translation>“{name}” zaten var.</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Değiştir</translation>
    </message>
    <message>
      <source>“{name}” is the open scenario.</source>
      <translation>“{name}” şu anda açık olan senaryo.</translation>
    </message>
    <message>
      <source>Choose another name.</source>
      <translation>Başka bir ad seçin.</translation>
    </message>
    <message>
      <source>“{name}” is a scenario.</source>
      <translation>“{name}” bir senaryo.</translation>
    </message>
    <message>
      <source>&amp;Import Spreadsheet…</source>
      <translation>&amp;Tablo İçe Aktar…</translation>
    </message>
    <message>
      <source>Read forecasts, sales, stock, orders or terms from CSV, TSV, xlsx, xls or ods</source>
      <translation>CSV, TSV, xlsx, xls veya ods dosyasından tahmin, satış, stok, sipariş veya koşul okuyun</translation>
    </message>
    <message>
      <source>Import Sa&amp;les…</source>
      <translation>Satış&amp;ları İçe Aktar…</translation>
    </message>
    <message>
      <source>Read past sales or invoice lines, and forecast from them</source>
      <translation>Geçmiş satışları veya fatura satırlarını okuyup onlardan tahmin yapın</translation>
    </message>
    <message>
      <source>Save Import &amp;Template…</source>
      <translation>İçe Aktarma Şa&amp;blonunu Kaydet…</translation>
    </message>
    <message>
      <source>A workbook to fill in and import</source>
      <translation>Doldurulup içe aktarılacak bir çalışma kitabı</translation>
    </message>
    <message>
      <source>import</source>
      <translation>içe aktarma</translation>
    </message>
    <message>
      <source>Items imported from “{file}”: {count:,}</source>
      <translation>“{file}” dosyasından aktarılan ürün sayısı: {count:,}</translation>
    </message>
    <message>
      <source>Spreadsheets ({patterns})</source>
      <translation>Elektronik tablolar ({patterns})</translation>
    </message>
    <message>
      <source>All files ({patterns})</source>
      <translation>Tüm dosyalar ({patterns})</translation>
    </message>
    <message>
      <source>Import Spreadsheet</source>
      <translation>Tablo İçe Aktar</translation>
    </message>
    <message>
      <source>Save Import Template</source>
      <translation>İçe Aktarma Şablonunu Kaydet</translation>
    </message>
    <message>
      <source>Workbooks ({patterns})</source>
      <translation>Çalışma kitapları ({patterns})</translation>
    </message>
    <message>
      <source>Forecast template</source>
      <translation>Tahmin şablonu</translation>
    </message>
    <message>
      <source>“{file}” could not be saved.</source>
      <translation>“{file}” kaydedilemedi.</translation>
    </message>
    <message>
      <source>Saved “{file}”</source>
      <translation>“{file}” kaydedildi</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>Soru</translation>
    </message>
    <message>
      <source>Import “{file}”</source>
      <translation>İçe aktar: “{file}”</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>Okunuyor…</translation>
    </message>
    <message>
      <source>What changes</source>
      <translation>Değişenler</translation>
    </message>
    <message>
      <source>Items to import</source>
      <translation>İçe aktarılacak ürünler</translation>
    </message>
    <message>
      <source>The sheet</source>
      <translation>Tablo</translation>
    </message>
    <message>
      <source>What will be imported</source>
      <translation>İçe aktarılacaklar</translation>
    </message>
    <message>
      <source>Which lines count</source>
      <translation>Hangi satırlar sayılır</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Önizleme</translation>
    </message>
    <message>
      <source>Start a new scenario</source>
      <translation>Yeni senaryo başlat</translation>
    </message>
    <message>
      <source>Update the open scenario by item id</source>
      <translation>Açık senaryoyu ürün koduna göre güncelle</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>İçe aktar</translation>
    </message>
    <message>
      <source>The file cannot be imported.</source>
      <translation>Dosya içe aktarılamıyor.</translation>
    </message>
    <message>
      <source>Answer the question at the top.</source>
      <translation>Üstteki soruyu yanıtlayın.</translation>
    </message>
    <message>
      <source>Nothing can be imported yet: see the list above.</source>
      <translation>Henüz hiçbir şey aktarılamıyor: yukarıdaki listeye bakın.</translation>
    </message>
    <message>
      <source>1 item</source>
      <translation>1 ürün</translation>
    </message>
    <message>
      <source>{count:,} items</source>
      <translation>{count:,} ürün</translation>
    </message>
    <message>
      <source>{updated:,} updated and {added:,} new</source>
      <translation>{updated:,} güncellenen ve {added:,} yeni</translation>
    </message>
    <message>
      <source>{count:,} {unit} of sales</source>
      <translation>{count:,} {unit} satış</translation>
    </message>
    <message>
      <source>forecast from {start}</source>
      <translation>tahmin başlangıcı {start}</translation>
    </message>
    <message>
      <source>{count:,} {unit} from {start}</source>
      <translation>{start} itibarıyla {count:,} {unit}</translation>
    </message>
    <message>
      <source>{count:,} cannot be planned yet</source>
      <translation>{count:,} tanesi henüz planlanamaz</translation>
    </message>
    <message>
      <source>something is unlikely: see the list above</source>
      <translation>olağan dışı bir şey var: yukarıdaki listeye bakın</translation>
    </message>
    <message>
      <source>not ready: see the list above</source>
      <translation>hazır değil: yukarıdaki listeye bakın</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Bulgular</translation>
    </message>
    <message>
      <source>{quantity:,} in period {period}</source>
      <translation>dönem {period}: {quantity:,}</translation>
    </message>
    <message>
      <source>Label</source>
      <translation>Etiket</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Satır</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Adet</translation>
    </message>
    <message>
      <source>Counts as</source>
      <translation>Nasıl sayılır</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Seçin…</translation>
    </message>
    <message>
      <source>“{label}” counts as</source>
      <translation>“{label}” nasıl sayılır</translation>
    </message>
    <message>
      <source>As it is</source>
      <translation>Olduğu gibi</translation>
    </message>
    <message>
      <source>The item's pack</source>
      <translation>Ürünün paketi</translation>
    </message>
    <message>
      <source>Times a number…</source>
      <translation>Bir sayıyla çarp…</translation>
    </message>
    <message>
      <source>Counted</source>
      <translation>Sayılır</translation>
    </message>
    <message>
      <source>A return</source>
      <translation>İade</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Dışarıda bırakılan</translation>
    </message>
    <message>
      <source>2 × order</source>
      <translation>2 × sipariş</translation>
    </message>
    <message>
      <source>Check the suggested answers. They become your defaults for new items.</source>
      <translation>Önerilen yanıtları kontrol edin. Bunlar yeni ürünler için varsayılanlarınız olur.</translation>
    </message>
    <message>
      <source>the file's name</source>
      <translation>dosyanın adı</translation>
    </message>
    <message>
      <source>Forecast the next</source>
      <translation>Tahmin süresi</translation>
    </message>
    <message>
      <source>usual</source>
      <translation>olağan</translation>
    </message>
    <message>
      <source>Skip the first</source>
      <translation>Baştan atla</translation>
    </message>
    <message>
      <source>Keep at most</source>
      <translation>En çok al</translation>
    </message>
    <message>
      <source>Start on</source>
      <translation>Başlangıç</translation>
    </message>
    <message>
      <source>First date</source>
      <translation>İlk tarih</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Gün</translation>
    </message>
    <message>
      <source>Week</source>
      <translation>Hafta</translation>
    </message>
    <message>
      <source>Month</source>
      <translation>Ay</translation>
    </message>
    <message>
      <source>Period length</source>
      <translation>Dönem uzunluğu</translation>
    </message>
    <message>
      <source>Reading the cells</source>
      <translation>Hücrelerin okunması</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Ondalık ayırıcı</translation>
    </message>
    <message>
      <source>Point (1.5)</source>
      <translation>Nokta (1.5)</translation>
    </message>
    <message>
      <source>Comma (1,5)</source>
      <translation>Virgül (1,5)</translation>
    </message>
    <message>
      <source>Date order</source>
      <translation>Tarih sırası</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>Önce gün</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>Önce ay</translation>
    </message>
    <message>
      <source>A period's first day</source>
      <translation>Dönemin ilk günü</translation>
    </message>
    <message>
      <source>A period's last day</source>
      <translation>Dönemin son günü</translation>
    </message>
    <message>
      <source>A date is</source>
      <translation>Tarihin anlamı</translation>
    </message>
    <message>
      <source>No sign</source>
      <translation>İşaretsiz</translation>
    </message>
    <message>
      <source>A minus; others are returns</source>
      <translation>Eksi; diğerleri iade</translation>
    </message>
    <message>
      <source>A minus; others are left out</source>
      <translation>Eksi; diğerleri dışarıda</translation>
    </message>
    <message>
      <source>Sales have</source>
      <translation>Satışların işareti</translation>
    </message>
    <message>
      <source>Unit of lead times</source>
      <translation>Tedarik süresi birimi</translation>
    </message>
    <message>
      <source>Add them up</source>
      <translation>Topla</translation>
    </message>
    <message>
      <source>Keep the first</source>
      <translation>İlkini al</translation>
    </message>
    <message>
      <source>Keep the last</source>
      <translation>Sonuncuyu al</translation>
    </message>
    <message>
      <source>Repeated items</source>
      <translation>Yinelenen ürünler</translation>
    </message>
    <message>
      <source>Blanks at the end</source>
      <translation>Sondaki boşluklar</translation>
    </message>
    <message>
      <source>End the item</source>
      <translation>Ürünü bitir</translation>
    </message>
    <message>
      <source>No demand</source>
      <translation>Talep yok</translation>
    </message>
    <message>
      <source>Bounds cover</source>
      <translation>Sınırların kapsamı</translation>
    </message>
    <message>
      <source>% of outcomes</source>
      <translation>% olasılık</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Virgül</translation>
    </message>
    <message>
      <source>Semicolon</source>
      <translation>Noktalı virgül</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>Sekme</translation>
    </message>
    <message>
      <source>Vertical bar</source>
      <translation>Dikey çizgi</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>Boşluk</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>Ayırıcı</translation>
    </message>
    <message>
      <source>Turkish (1254)</source>
      <translation>Türkçe (1254)</translation>
    </message>
    <message>
      <source>Western (1252)</source>
      <translation>Batı Avrupa (1252)</translation>
    </message>
    <message>
      <source>Central European (1250)</source>
      <translation>Orta Avrupa (1250)</translation>
    </message>
    <message>
      <source>Cyrillic (1251)</source>
      <translation>Kiril (1251)</translation>
    </message>
    <message>
      <source>Greek (1253)</source>
      <translation>Yunanca (1253)</translation>
    </message>
    <message>
      <source>Baltic (1257)</source>
      <translation>Baltık (1257)</translation>
    </message>
    <message>
      <source>Turkish DOS (857)</source>
      <translation>Türkçe DOS (857)</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodlama</translation>
    </message>
    <message>
      <source>Leave out items with bad cells</source>
      <translation>Hatalı hücresi olan ürünleri alma</translation>
    </message>
    <message>
      <source>Keep dates far from the others</source>
      <translation>Diğerlerinden uzak tarihleri koru</translation>
    </message>
    <message>
      <source>Counts include this period's deliveries</source>
      <translation>Sayımlar bu dönemin teslimatlarını içeriyor</translation>
    </message>
    <message>
      <source>One “{label}” counts as:</source>
      <translation>Bir “{label}” kaç sayılır:</translation>
    </message>
    <message>
      <source>How long does a delivery take?</source>
      <translation>Bir teslimat ne kadar sürer?</translation>
    </message>
    <message>
      <source>How often should an item be in stock?</source>
      <translation>Bir ürün ne sıklıkla stokta olmalı?</translation>
    </message>
    <message>
      <source>What does it cost to place an order for one item?</source>
      <translation>Bir ürün için sipariş vermenin maliyeti nedir?</translation>
    </message>
    <message>
      <source>Value if unpriced</source>
      <translation>Fiyatsızsa değeri</translation>
    </message>
    <message>
      <source>What the holding rate is taken of, for an item with neither a unit cost nor a selling price. No purchase order shows it.</source>
      <translation>Ne birim maliyeti ne de satış fiyatı olan bir üründe elde tutma oranının uygulandığı değer. Hiçbir satın alma siparişinde görünmez.</translation>
    </message>
    <message>
      <source>More terms</source>
      <translation>Diğer koşullar</translation>
    </message>
    <message>
      <source>Give either a holding cost or a holding rate.</source>
      <translation>Ya elde tutma maliyeti ya da elde tutma oranı girin.</translation>
    </message>
    <message>
      <source>% of {periods}</source>
      <translation>% ({periods})</translation>
    </message>
    <message>
      <source>Keeping stock is taken to cost {cost} {unit}.</source>
      <translation>Stok tutma maliyeti {cost} ({unit}) kabul edilir.</translation>
    </message>
    <message>
      <source>Keeping stock is taken to cost {rate:g}% of its value a year.</source>
      <translation>Stok tutmanın yıllık maliyeti, değerinin %{rate:g} kadarı kabul edilir.</translation>
    </message>
    <message>
      <source>Until its price is known, a unit counts as worth {value}.</source>
      <translation>Fiyatı bilinene kadar bir birimin değeri {value} sayılır.</translation>
    </message>
    <message>
      <source>Demand to come. It replaces the forecasts of the periods that it covers.</source>
      <translation>Gelecek talep. Kapsadığı dönemlerin tahminlerinin yerini alır.</translation>
    </message>
    <message>
      <source>What was sold. Restock forecasts from it, and leaves a forecast of your own as it is.</source>
      <translation>Satılanlar. Restock bunlardan tahmin yapar; kendi tahmininize dokunmaz.</translation>
    </message>
    <message>
      <source>What is on the shelf. Forecasts stay as they are.</source>
      <translation>Raftakiler. Tahminler olduğu gibi kalır.</translation>
    </message>
    <message>
      <source>Purchase orders on their way. They replace the open orders of the items listed.</source>
      <translation>Yoldaki satın alma siparişleri. Listelenen ürünlerin açık siparişlerinin yerini alır.</translation>
    </message>
    <message>
      <source>Costs, lead times, suppliers and order sizes. Only the columns named below change.</source>
      <translation>Maliyetler, tedarik süreleri, tedarikçiler ve sipariş miktarları. Yalnızca aşağıda adı geçen sütunlar değişir.</translation>
    </message>
    <message>
      <source>What your own forecast said of past periods, to measure it against sales.</source>
      <translation>Satışlarla ölçmek için, kendi tahmininizin geçmiş dönemler için söylediği.</translation>
    </message>
    <message>
      <source>Prices and promotions by date, past or coming. The forecast follows them.</source>
      <translation>Geçmiş ya da gelecek tarihli fiyatlar ve kampanyalar. Tahmin bunları izler.</translation>
    </message>
    <message>
      <source>What is this sheet?</source>
      <translation>Bu tablo nedir?</translation>
    </message>
    <message>
      <source>A guess: please check it. {effect}</source>
      <translation>Bu bir varsayım; lütfen denetleyin. {effect}</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Yok</translation>
    </message>
    <message>
      <source>Items down</source>
      <translation>Ürünler satırlarda</translation>
    </message>
    <message>
      <source>Items across</source>
      <translation>Ürünler sütunlarda</translation>
    </message>
    <message>
      <source>A row for each period</source>
      <translation>Her döneme bir satır</translation>
    </message>
    <message>
      <source>Select columns below</source>
      <translation>Aşağıdan sütun seçin</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Hücreler</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Sayfa</translation>
    </message>
    <message>
      <source>Header row</source>
      <translation>Başlık satırı</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>Yerleşim</translation>
    </message>
    <message>
      <source>Column holds</source>
      <translation>Sütun içeriği</translation>
    </message>
    <message>
      <source>All that fit</source>
      <translation>Uyanların tümü</translation>
    </message>
    <message>
      <source>Only rows with “{label}” are read. Read All Rows</source>
      <translation>Yalnızca “{label}” satırları okunuyor. Tüm Satırları Oku</translation>
    </message>
    <message>
      <source>Read Only Rows with “{label}”</source>
      <translation>Yalnızca “{label}” Satırlarını Oku</translation>
    </message>
    <message>
      <source>Select a label to read only its rows</source>
      <translation>Yalnızca onun satırlarını okumak için bir etiket seçin</translation>
    </message>
    <message>
      <source>Check against your system</source>
      <translation>Sisteminizle karşılaştırın</translation>
    </message>
    <message>
      <source>Put off…</source>
      <translation>Ertele…</translation>
    </message>
    <message>
      <source>Hide the selected alerts until a date</source>
      <translation>Seçili uyarıları bir tarihe kadar gizle</translation>
    </message>
    <message>
      <source>Bring back</source>
      <translation>Geri getir</translation>
    </message>
    <message>
      <source>marking a period</source>
      <translation>dönem işaretleme</translation>
    </message>
    <message>
      <source>The alert is hidden until this day. It comes back sooner if it turns red.</source>
      <translation>Uyarı bu güne kadar gizlenir. Kırmızıya dönerse daha erken geri gelir.</translation>
    </message>
    <message>
      <source>Put Off</source>
      <translation>Ertele</translation>
    </message>
    <message>
      <source>Until</source>
      <translation>Şu güne kadar</translation>
    </message>
    <message>
      <source>Choose a day after today.</source>
      <translation>Bugünden sonraki bir gün seçin.</translation>
    </message>
    <message>
      <source>Put off until {date}.</source>
      <translation>{date} tarihine ertelendi.</translation>
    </message>
    <message>
      <source>putting off alerts</source>
      <translation>uyarıları erteleme</translation>
    </message>
    <message>
      <source>bringing back alerts</source>
      <translation>uyarıları geri getirme</translation>
    </message>
    <message>
      <source>Alerts shown</source>
      <translation>Gösterilen uyarılar</translation>
    </message>
    <message>
      <source>Class shown</source>
      <translation>Gösterilen sınıf</translation>
    </message>
    <message>
      <source>All classes</source>
      <translation>Tüm sınıflar</translation>
    </message>
    <message>
      <source>Class {name}</source>
      <translation>{name} sınıfı</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Aç</translation>
    </message>
    <message>
      <source>Go to the item or the order, as a double click does</source>
      <translation>Çift tıklamadaki gibi ürüne veya siparişe git</translation>
    </message>
    <message>
      <source>All alerts</source>
      <translation>Tüm uyarılar</translation>
    </message>
    <message>
      <source>Put off</source>
      <translation>Ertelenen</translation>
    </message>
    <message>
      <source>{name} ({count:,})</source>
      <translation>{name} ({count:,})</translation>
    </message>
    <message>
      <source>The largest {count:,} are listed</source>
      <translation>En büyük {count:,} tanesi listeleniyor</translation>
    </message>
    <message>
      <source>{kind}, until {date}</source>
      <translation>{kind}, {date} tarihine kadar</translation>
    </message>
    <message>
      <source>&amp;Add Item…</source>
      <translation>Ürün &amp;Ekle…</translation>
    </message>
    <message>
      <source>Start another item in this scenario</source>
      <translation>Bu senaryoda yeni bir ürün başlatır</translation>
    </message>
    <message>
      <source>&amp;Duplicate</source>
      <translation>Çoğ&amp;alt</translation>
    </message>
    <message>
      <source>Copy the selected items</source>
      <translation>Seçili ürünleri kopyalar</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation>&amp;Kaldır</translation>
    </message>
    <message>
      <source>Remove the selected items</source>
      <translation>Seçili ürünleri kaldırır</translation>
    </message>
    <message>
      <source>&amp;Edit Many Items…</source>
      <translation>Toplu &amp;Düzenle…</translation>
    </message>
    <message>
      <source>Give the same costs or terms to several items</source>
      <translation>Birden çok ürüne aynı maliyetleri veya koşulları verir</translation>
    </message>
    <message>
      <source>&amp;Suppliers…</source>
      <translation>&amp;Tedarikçiler…</translation>
    </message>
    <message>
      <source>Edit suppliers and see their shared order dates</source>
      <translation>Tedarikçileri düzenleyin ve ortak sipariş tarihlerini görün</translation>
    </message>
    <message>
      <source>Ware&amp;house and Stores…</source>
      <translation>Depo ve &amp;Mağazalar…</translation>
    </message>
    <message>
      <source>Say that one location supplies the others</source>
      <translation>Bir lokasyonun diğerlerini beslediğini belirtin</translation>
    </message>
    <message>
      <source>Defaults for Ne&amp;w Items…</source>
      <translation>Yeni Ürün &amp;Varsayılanları…</translation>
    </message>
    <message>
      <source>The terms that a new item gets where its sheet does not say</source>
      <translation>Tablosunda belirtilmediğinde yeni bir ürünün aldığı koşullar</translation>
    </message>
    <message>
      <source>Catalogue &amp;Totals…</source>
      <translation>Katalog To&amp;plamları…</translation>
    </message>
    <message>
      <source>The cost of all items under each policy</source>
      <translation>Tüm ürünlerin her politikadaki maliyeti</translation>
    </message>
    <message>
      <source>All in a &amp;Grid</source>
      <translation>Tümü Tab&amp;loda</translation>
    </message>
    <message>
      <source>All items and their terms, to edit as in a spreadsheet</source>
      <translation>Tüm ürünler ve koşulları; bir hesap tablosundaki gibi düzenlenir</translation>
    </message>
    <message>
      <source>&amp;Find Item</source>
      <translation>Ürün &amp;Bul</translation>
    </message>
    <message>
      <source>Nothing was duplicated.</source>
      <translation>Hiçbir şey çoğaltılmadı.</translation>
    </message>
    <message>
      <source>duplicate</source>
      <translation>çoğaltma</translation>
    </message>
    <message>
      <source>Nothing was removed.</source>
      <translation>Hiçbir şey kaldırılmadı.</translation>
    </message>
    <message>
      <source>remove</source>
      <translation>kaldırma</translation>
    </message>
    <message>
      <source>Items removed: {count:,}. Undo brings them back.</source>
      <translation>Kaldırılan ürün sayısı: {count:,}. Geri Al ile geri getirebilirsiniz.</translation>
    </message>
    <message>
      <source>Needs attention first</source>
      <translation>Önce dikkat isteyenler</translation>
    </message>
    <message>
      <source>By id</source>
      <translation>Koda göre</translation>
    </message>
    <message>
      <source>By name</source>
      <translation>Ada göre</translation>
    </message>
    <message>
      <source>By supplier</source>
      <translation>Tedarikçiye göre</translation>
    </message>
    <message>
      <source>Highest cost first</source>
      <translation>Önce en yüksek maliyet</translation>
    </message>
    <message>
      <source>Largest saving first</source>
      <translation>Önce en büyük tasarruf</translation>
    </message>
    <message>
      <source>Largest order first</source>
      <translation>Önce en büyük sipariş</translation>
    </message>
    <message>
      <source>As entered</source>
      <translation>Giriş sırasıyla</translation>
    </message>
    <message>
      <source>Ticked fields are given to all the chosen items; the others stay as they are. The values shown are those of “{item}”.</source>
      <translation>İşaretli alanlar seçilen tüm ürünlere uygulanır; diğerleri olduğu gibi kalır. Gösterilen değerler “{item}” ürününe aittir.</translation>
    </message>
    <message>
      <source>Edit Many Items</source>
      <translation>Toplu Düzenle</translation>
    </message>
    <message>
      <source>The selected items ({count:,})</source>
      <translation>Seçili ürünler ({count:,})</translation>
    </message>
    <message>
      <source>The items listed ({count:,})</source>
      <translation>Listelenen ürünler ({count:,})</translation>
    </message>
    <message>
      <source>All items ({count:,})</source>
      <translation>Tüm ürünler ({count:,})</translation>
    </message>
    <message>
      <source>Apply to</source>
      <translation>Kapsam</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Uygula</translation>
    </message>
    <message>
      <source>Change or tick at least one field.</source>
      <translation>En az bir alanı değiştirin veya işaretleyin.</translation>
    </message>
    <message>
      <source>edit of many items</source>
      <translation>toplu düzenleme</translation>
    </message>
    <message>
      <source>Items changed: {count:,}.</source>
      <translation>Değişen ürün sayısı: {count:,}.</translation>
    </message>
    <message>
      <source>Defaults for New Items</source>
      <translation>Yeni Ürün Varsayılanları</translation>
    </message>
    <message>
      <source>An import or an update gives these to a new item, where its sheet does not say.</source>
      <translation>İçe aktarma ya da güncelleme, tablosunda belirtilmediğinde yeni ürüne bunları verir.</translation>
    </message>
    <message>
      <source>defaults</source>
      <translation>varsayılanlar</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Ara</translation>
    </message>
    <message>
      <source>Search items</source>
      <translation>Ürün ara</translation>
    </message>
    <message>
      <source>Finds items by id, name, group, supplier or notes</source>
      <translation>Ürünleri koda, ada, gruba, tedarikçiye ya da notlara göre bulur</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Göster</translation>
    </message>
    <message>
      <source>Sort again</source>
      <translation>Yeniden sırala</translation>
    </message>
    <message>
      <source>Plans have changed since the list was sorted and filtered</source>
      <translation>Liste sıralanıp süzüldükten sonra planlar değişti</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>Düzenle</translation>
    </message>
    <message>
      <source>Sort</source>
      <translation>Sırala</translation>
    </message>
    <message>
      <source>Select All Listed</source>
      <translation>Listelenenlerin Tümünü Seç</translation>
    </message>
    <message>
      <source>Planning…</source>
      <translation>Planlanıyor…</translation>
    </message>
    <message>
      <source>Not planned</source>
      <translation>Planlanmadı</translation>
    </message>
    <message>
      <source>Asks for {quantity:,}</source>
      <translation>{quantity:,} istiyor</translation>
    </message>
    <message>
      <source>No transfer now</source>
      <translation>Şimdi transfer yok</translation>
    </message>
    <message>
      <source>{quantity:,} were due</source>
      <translation>{quantity:,} verilmeliydi</translation>
    </message>
    <message>
      <source>Order {quantity:,} now</source>
      <translation>Şimdi sipariş: {quantity:,}</translation>
    </message>
    <message>
      <source>No current rule</source>
      <translation>Mevcut kural yok</translation>
    </message>
    <message>
      <source>No order now</source>
      <translation>Şimdi sipariş yok</translation>
    </message>
    <message>
      <source>Supplier: {name}</source>
      <translation>Tedarikçi: {name}</translation>
    </message>
    <message>
      <source>Running cost: {cost}</source>
      <translation>İşletme maliyeti: {cost}</translation>
    </message>
    <message>
      <source>Against the current rule: {saving}</source>
      <translation>Mevcut kurala göre: {saving}</translation>
    </message>
    <message>
      <source>{amount} dearer</source>
      <translation>{amount} daha pahalı</translation>
    </message>
    <message>
      <source>saves {amount}</source>
      <translation>{amount} tasarruf</translation>
    </message>
    <message>
      <source>No item matches.</source>
      <translation>Eşleşen ürün yok.</translation>
    </message>
    <message>
      <source>It starts with no demand, and with the costs of “{item}”.</source>
      <translation>Ürün talepsiz olarak ve “{item}” ürününün maliyetleriyle başlar.</translation>
    </message>
    <message>
      <source>Add Item</source>
      <translation>Ürün Ekle</translation>
    </message>
    <message>
      <source>New item</source>
      <translation>Yeni ürün</translation>
    </message>
    <message>
      <source>add item</source>
      <translation>ürün ekleme</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Ekle</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Kaldır</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Kapat</translation>
    </message>
    <message>
      <source>Add a supplier, and tick its items. Their fixed calendars then share order dates, so that the supplier's order cost is paid less often.</source>
      <translation>Bir tedarikçi ekleyin ve ürünlerini işaretleyin. Ürünlerin sabit takvimleri ortak sipariş tarihleri kullanır; böylece tedarikçi sipariş maliyeti daha seyrek ödenir.</translation>
    </message>
    <message>
      <source>New supplier</source>
      <translation>Yeni tedarikçi</translation>
    </message>
    <message>
      <source>add supplier</source>
      <translation>tedarikçi ekleme</translation>
    </message>
    <message>
      <source>remove supplier</source>
      <translation>tedarikçi kaldırma</translation>
    </message>
    <message>
      <source>Default lead time</source>
      <translation>Varsayılan tedarik süresi</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>Adres</translation>
    </message>
    <message>
      <source>Supplier id</source>
      <translation>Tedarikçi kodu</translation>
    </message>
    <message>
      <source>The code by which items and imports name it.</source>
      <translation>Ürünlerde ve içe aktarmada tedarikçiyi belirten kod.</translation>
    </message>
    <message>
      <source>supplier</source>
      <translation>tedarikçi</translation>
    </message>
    <message>
      <source>supplier's items</source>
      <translation>tedarikçinin ürünleri</translation>
    </message>
    <message>
      <source>Only its own</source>
      <translation>Yalnızca kendi ürünleri</translation>
    </message>
    <message>
      <source>The supplier's items</source>
      <translation>Tedarikçinin ürünleri</translation>
    </message>
    <message>
      <source>Tick All Listed</source>
      <translation>Listelenenleri İşaretle</translation>
    </message>
    <message>
      <source>Untick All Listed</source>
      <translation>İşaretleri Kaldır</translation>
    </message>
    <message>
      <source>Its items ({count:,})</source>
      <translation>Ürünleri ({count:,})</translation>
    </message>
    <message>
      <source>Shared order dates</source>
      <translation>Ortak sipariş tarihleri</translation>
    </message>
    <message>
      <source>The supplier's totals</source>
      <translation>Tedarikçinin toplamları</translation>
    </message>
    <message>
      <source>Its shared calendar</source>
      <translation>Ortak takvimi</translation>
    </message>
    <message>
      <source>Items ordered</source>
      <translation>Sipariş edilen ürünler</translation>
    </message>
    <message>
      <source>Its order costs</source>
      <translation>Sipariş maliyetleri</translation>
    </message>
    <message>
      <source>Running cost with its items</source>
      <translation>Ürünleriyle işletme maliyeti</translation>
    </message>
    <message>
      <source>Tick the items that you order from this supplier.</source>
      <translation>Bu tedarikçiden sipariş ettiğiniz ürünleri işaretleyin.</translation>
    </message>
    <message>
      <source>None of its items has a plan.</source>
      <translation>Ürünlerinden hiçbirinin planı yok.</translation>
    </message>
    <message>
      <source>Sharing dates saves nothing over separate calendars.</source>
      <translation>Ortak tarihler, ayrı takvimlere göre tasarruf sağlamıyor.</translation>
    </message>
    <message>
      <source>Sharing dates saves {amount} ({share}) over separate calendars, which cost {separate}.</source>
      <translation>Ortak tarihler, maliyeti {separate} olan ayrı takvimlere göre {amount} ({share}) tasarruf sağlıyor.</translation>
    </message>
    <message>
      <source>The search stopped early.</source>
      <translation>Arama erken durdu.</translation>
    </message>
    <message>
      <source>These dates are optimal.</source>
      <translation>Bu tarihler optimaldir.</translation>
    </message>
    <message>
      <source>These dates are within {gap} of optimal.</source>
      <translation>Bu tarihler optimale en çok {gap} uzaktır.</translation>
    </message>
    <message>
      <source>Each order's time from placing to receipt is set against today's lead time.</source>
      <translation>Her siparişin verilişinden teslim alınışına dek geçen süre, bugünkü tedarik süresiyle karşılaştırılır.</translation>
    </message>
    <message>
      <source>Learn from Past Orders</source>
      <translation>Geçmiş Siparişlerden Öğren</translation>
    </message>
    <message>
      <source>Dates</source>
      <translation>Tarihler</translation>
    </message>
    <message>
      <source>No supplier has {count} orders in the list.</source>
      <translation>Hiçbir tedarikçinin listede {count} siparişi yok.</translation>
    </message>
    <message>
      <source>Automatic: {header}</source>
      <translation>Otomatik: {header}</translation>
    </message>
    <message>
      <source>too few orders</source>
      <translation>çok az sipariş</translation>
    </message>
    <message>
      <source>Planned as</source>
      <translation>Planlanan</translation>
    </message>
    <message>
      <source>Learnt</source>
      <translation>Öğrenilen</translation>
    </message>
    <message>
      <source>The list of past orders could not be read.</source>
      <translation>Geçmiş siparişlerin listesi okunamadı.</translation>
    </message>
    <message>
      <source>The running cost above that of the same lead times always kept. Each item is planned on its own, at its average forecast.</source>
      <translation>Aynı tedarik sürelerine hep uyulmasına göre fazladan işletme maliyeti. Her ürün, ortalama tahminiyle tek başına planlanır.</translation>
    </message>
    <message>
      <source>Plan with that</source>
      <translation>Bununla planla</translation>
    </message>
    <message>
      <source>Learn from past orders…</source>
      <translation>Geçmiş siparişlerden öğren…</translation>
    </message>
    <message>
      <source>From a list with the dates of order and receipt</source>
      <translation>Sipariş ve teslim alma tarihlerini içeren bir listeden</translation>
    </message>
    <message>
      <source>Working out what its lateness costs…</source>
      <translation>Gecikmelerinin maliyeti hesaplanıyor…</translation>
    </message>
    <message>
      <source>Its lateness costs about {amount} a year.</source>
      <translation>Gecikmeleri yılda yaklaşık {amount} tutuyor.</translation>
    </message>
    <message>
      <source>Items that cannot be planned, and are not in that: {count:,}.</source>
      <translation>Planlanamayan ve buna dahil olmayan ürünler: {count:,}.</translation>
    </message>
    <message>
      <source>Learnt from {count:,} orders: {lateness}.</source>
      <translation>{count:,} siparişten öğrenilen: {lateness}.</translation>
    </message>
    <message>
      <source>Restock learns its lateness once {count} orders have been received.</source>
      <translation>Restock, {count} sipariş teslim alındığında gecikmelerini öğrenir.</translation>
    </message>
    <message>
      <source>lateness</source>
      <translation>gecikme</translation>
    </message>
    <message>
      <source>Totals…</source>
      <translation>Toplamlar…</translation>
    </message>
    <message>
      <source>{policy}, without some suppliers' costs</source>
      <translation>{policy}, bazı tedarikçi maliyetleri hariç</translation>
    </message>
    <message>
      <source>{policy}, {some:,} of {all:,} items</source>
      <translation>{policy}, {some:,}/{all:,} ürün</translation>
    </message>
    <message>
      <source>{policy}, all items</source>
      <translation>{policy}, tüm ürünler</translation>
    </message>
    <message>
      <source>Running cost for {length}</source>
      <translation>{length} için işletme maliyeti</translation>
    </message>
    <message>
      <source>Saves {amount} over the current rule</source>
      <translation>Mevcut kurala göre {amount} tasarruf</translation>
    </message>
    <message>
      <source>{amount} dearer than the current rule</source>
      <translation>Mevcut kuraldan {amount} daha pahalı</translation>
    </message>
    <message>
      <source>Catalogue Totals</source>
      <translation>Katalog Toplamları</translation>
    </message>
    <message>
      <source>Totals by policy</source>
      <translation>Politikaya göre toplamlar</translation>
    </message>
    <message>
      <source>Running cost, {length}</source>
      <translation>İşletme maliyeti, {length}</translation>
    </message>
    <message>
      <source>Of items with a current rule</source>
      <translation>Mevcut kuralı olan ürünlerin</translation>
    </message>
    <message>
      <source>Saving over the current rule</source>
      <translation>Mevcut kurala göre tasarruf</translation>
    </message>
    <message>
      <source>Costs in {currency}</source>
      <translation>Maliyetler ({currency})</translation>
    </message>
    <message>
      <source>{policy} (some items)</source>
      <translation>{policy} (bazı ürünler)</translation>
    </message>
    <message>
      <source>The totals will appear when planning has ended.</source>
      <translation>Toplamlar planlama bitince görünecek.</translation>
    </message>
    <message>
      <source>Items left out because they have no plan: {count:,}.</source>
      <translation>Planı olmadığı için katılmayan ürün sayısı: {count:,}.</translation>
    </message>
    <message>
      <source>Suppliers whose order costs are missing from a total: {count:,}.</source>
      <translation>Sipariş maliyeti bir toplamda eksik kalan tedarikçi sayısı: {count:,}.</translation>
    </message>
    <message>
      <source>A saving covers only the items that have both plans.</source>
      <translation>Tasarruf yalnızca iki planı da olan ürünleri kapsar.</translation>
    </message>
    <message>
      <source>The saving includes a supplier's order costs only if all its items have a current rule.</source>
      <translation>Tedarikçi sipariş maliyetleri, ancak tedarikçinin tüm ürünlerinin mevcut kuralı varsa tasarrufa katılır.</translation>
    </message>
    <message>
      <source>View of the items</source>
      <translation>Ürünlerin görünümü</translation>
    </message>
    <message>
      <source>One item</source>
      <translation>Tek ürün</translation>
    </message>
    <message>
      <source>One item's forecast, terms and plans</source>
      <translation>Bir ürünün tahmini, koşulları ve planları</translation>
    </message>
    <message>
      <source>All in a grid</source>
      <translation>Tümü tabloda</translation>
    </message>
    <message>
      <source>Store</source>
      <translation>Mağaza</translation>
    </message>
    <message>
      <source>Untick a location that buys for itself.</source>
      <translation>Kendi alımını yapan lokasyonun işaretini kaldırın.</translation>
    </message>
    <message>
      <source>Transfer time,
{unit}</source>
      <translation>Transfer süresi,
{unit}</translation>
    </message>
    <message>
      <source>0 if it can be sold in the same period.</source>
      <translation>Aynı dönemde satılabiliyorsa 0.</translation>
    </message>
    <message>
      <source>Cost for
a line</source>
      <translation>Satır başına
maliyet</translation>
    </message>
    <message>
      <source>What it costs to pick and send one product, whatever the quantity.</source>
      <translation>Bir ürünü, miktarı ne olursa olsun, toplayıp göndermenin maliyeti.</translation>
    </message>
    <message>
      <source>Supplied every
… {unit}</source>
      <translation>Sevk aralığı,
{unit}</translation>
    </message>
    <message>
      <source>Counted from period 1.</source>
      <translation>1. dönemden başlayarak sayılır.</translation>
    </message>
    <message>
      <source>The days on which transfers arrive. With none ticked, any day will do.</source>
      <translation>Transferlerin vardığı günler. Hiçbiri işaretli değilse her gün olur.</translation>
    </message>
    <message>
      <source>The warehouse buys for the stores that are ticked, on the supplier's terms that they had. It gets an item for each product that it lacks. Ctrl+D fills a figure down.</source>
      <translation>Depo, işaretli mağazalar için onların tedarikçi koşullarıyla alım yapar. Depoda olmayan her ürün için bir kayıt eklenir. Ctrl+D bir değeri aşağı doldurur.</translation>
    </message>
    <message>
      <source>Warehouse and Stores</source>
      <translation>Depo ve Mağazalar</translation>
    </message>
    <message>
      <source>Choose a location, or type a new one</source>
      <translation>Bir lokasyon seçin ya da yenisini yazın</translation>
    </message>
    <message>
      <source>Warehouse</source>
      <translation>Depo</translation>
    </message>
    <message>
      <source>Stores</source>
      <translation>Mağazalar</translation>
    </message>
    <message>
      <source>Holding cost of its new items, % of a store's</source>
      <translation>Yeni ürünlerinin elde tutma maliyeti, mağazanınkinin yüzdesi</translation>
    </message>
    <message>
      <source>The warehouse opens packs: stores that join get single units</source>
      <translation>Depo kolileri açar: katılan mağazalar tek tek adet alır</translation>
    </message>
    <message>
      <source>warehouse and stores</source>
      <translation>depo ve mağazalar</translation>
    </message>
    <message>
      <source>Items added at the warehouse: {count:,}. Count their stock under Orders.</source>
      <translation>Depoya eklenen ürün: {count:,}. Stoklarını Siparişler sayfasında sayın.</translation>
    </message>
    <message>
      <source>Finding the review cost at which min-max stops being the cheaper…</source>
      <translation>Min-maksın daha ucuz olmaktan çıktığı sayım maliyeti aranıyor…</translation>
    </message>
    <message>
      <source>This is an estimate, from plans that are not all proven optimal.</source>
      <translation>Bu yaklaşık bir değerdir; planların hepsinin optimal olduğu kanıtlanmamıştır.</translation>
    </message>
    <message>
      <source>This holds for the item alone, without its supplier's shared dates.</source>
      <translation>Bu sonuç, tedarikçinin ortak tarihleri olmadan, tek başına ürün için geçerlidir.</translation>
    </message>
    <message>
      <source>Min-max stays the cheaper at any review cost: a calendar saves it no counts.</source>
      <translation>Min-maks her sayım maliyetinde daha ucuz kalır: takvim, sayım sayısını azaltmıyor.</translation>
    </message>
    <message>
      <source>The fixed calendar is no dearer than min-max, even if counting the stock is free.</source>
      <translation>Stok sayımı bedava olsa bile sabit takvim min-makstan pahalı değil.</translation>
    </message>
    <message>
      <source>Min-max is the cheaper while one count of the stock (the review cost) costs less than {cost}. Above that, the fixed calendar is.</source>
      <translation>Bir stok sayımının maliyeti {cost} altında kaldıkça min-maks daha ucuzdur. Bunun üzerinde sabit takvim daha ucuz olur.</translation>
    </message>
    <message>
      <source>Cost split</source>
      <translation>Maliyet dağılımı</translation>
    </message>
    <message>
      <source>{name}: {cost}</source>
      <translation>{name}: {cost}</translation>
    </message>
    <message>
      <source>The mean cost of following the plan, without the price of the goods.</source>
      <translation>Planı izlemenin, malların bedeli hariç ortalama maliyeti.</translation>
    </message>
    <message>
      <source>What the plan costs above min-max.</source>
      <translation>Planın min-maks üzerindeki ek maliyeti.</translation>
    </message>
    <message>
      <source>As a share</source>
      <translation>Oran olarak</translation>
    </message>
    <message>
      <source>The gap as a share of min-max's cost.</source>
      <translation>Farkın min-maks maliyetine oranı.</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>Tasarruf</translation>
    </message>
    <message>
      <source>What the plan saves over your current rule.</source>
      <translation>Planın mevcut kuralınıza göre sağladığı tasarruf.</translation>
    </message>
    <message>
      <source>The expected orders at their prices. A plan that spends more also ends with more stock.</source>
      <translation>Beklenen siparişlerin fiyatlarıyla tutarı. Çok harcayan plan daha çok stokla biter.</translation>
    </message>
    <message>
      <source>The share of demand that is served straight from stock.</source>
      <translation>Talebin doğrudan stoktan karşılanan payı.</translation>
    </message>
    <message>
      <source>The chance of no shortage in the worst period.</source>
      <translation>En kötü dönemde stoksuz kalmama olasılığı.</translation>
    </message>
    <message>
      <source>Once orders can arrive</source>
      <translation>Siparişler gelebildiğinde</translation>
    </message>
    <message>
      <source>The same, in the periods that a new order can reach. A target holds in these.</source>
      <translation>Aynısı, yeni bir siparişin yetişebildiği dönemlerde. Hedef bu dönemlerde geçerlidir.</translation>
    </message>
    <message>
      <source>Of all units that leave the shelf, the share that expires unsold.</source>
      <translation>Raftan çıkan tüm birimler içinde, satılamadan süresi dolanların payı.</translation>
    </message>
    <message>
      <source>The units expected on the shelf at the end of a period.</source>
      <translation>Dönem sonunda rafta beklenen adet.</translation>
    </message>
    <message>
      <source>Stock counts</source>
      <translation>Stok sayımları</translation>
    </message>
    <message>
      <source>The number of periods in which the stock must be counted.</source>
      <translation>Stokun sayılması gereken dönem sayısı.</translation>
    </message>
    <message>
      <source>How many times the order cost is paid, on average.</source>
      <translation>Sipariş maliyetinin ortalama kaç kez ödendiği.</translation>
    </message>
    <message>
      <source>Dates that may change</source>
      <translation>Değişebilecek tarihler</translation>
    </message>
    <message>
      <source>In how many periods you can expect an order that was unlikely, or none where one was likely. A fixed calendar has none.</source>
      <translation>Kaç dönemde olası olmayan bir sipariş çıkacağı veya olası olanın çıkmayacağı. Sabit takvimde hiç yoktur.</translation>
    </message>
    <message>
      <source>Units unforeseen, a {unit}</source>
      <translation>Öngörülmeyen adet, {unit} başına</translation>
    </message>
    <message>
      <source>How far a period's order tends to be from what the supplier was told to expect.</source>
      <translation>Bir dönemin siparişinin, tedarikçiye bildirilenden genelde ne kadar saptığı.</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Karşılaştırma</translation>
    </message>
    <message>
      <source>Min-max and hybrid</source>
      <translation>Min-maks ve karma</translation>
    </message>
    <message>
      <source>There are no plans to compare yet.</source>
      <translation>Henüz karşılaştırılacak plan yok.</translation>
    </message>
    <message>
      <source>The supplier's own order cost is not included.</source>
      <translation>Tedarikçinin kendi sipariş maliyeti dahil değildir.</translation>
    </message>
    <message>
      <source>Sales and forecast</source>
      <translation>Satışlar ve tahmin</translation>
    </message>
    <message>
      <source>On promotion</source>
      <translation>Kampanyada</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>Bilinmiyor</translation>
    </message>
    <message>
      <source>Your past forecast</source>
      <translation>Geçmiş tahmininiz</translation>
    </message>
    <message>
      <source>5–95% range</source>
      <translation>%5–95 aralığı</translation>
    </message>
    <message>
      <source>Base, with no promotion</source>
      <translation>Kampanyasız taban</translation>
    </message>
    <message>
      <source>Your overrides</source>
      <translation>Düzeltmeleriniz</translation>
    </message>
    <message>
      <source>{date}: forecast {units}</source>
      <translation>{date}: tahmin {units}</translation>
    </message>
    <message>
      <source>{date}: sold {units}</source>
      <translation>{date}: satılan {units}</translation>
    </message>
    <message>
      <source>The scenario changed meanwhile, so the forecast was left as it is.</source>
      <translation>Senaryo bu arada değişti; tahmin olduğu gibi bırakıldı.</translation>
    </message>
    <message>
      <source>Next ({place:,} of {count:,})</source>
      <translation>Sonraki ({place:,}/{count:,})</translation>
    </message>
    <message>
      <source>A blank is a period that is not known.</source>
      <translation>Boşluk, bilinmeyen bir dönemdir.</translation>
    </message>
    <message>
      <source>One-off</source>
      <translation>Tek seferlik</translation>
    </message>
    <message>
      <source>Leave the period out, as it will not happen again.</source>
      <translation>Yinelenmeyeceği için dönemi dışarıda bırakın.</translation>
    </message>
    <message>
      <source>Leave the period out, as you could have sold more.</source>
      <translation>Daha çok satabileceğiniz için dönemi dışarıda bırakın.</translation>
    </message>
    <message>
      <source>Days out</source>
      <translation>Stoksuz gün</translation>
    </message>
    <message>
      <source>Days without stock. The period's sales are scaled up for them.</source>
      <translation>Stoksuz geçen günler. Dönemin satışları buna göre büyütülür.</translation>
    </message>
    <message>
      <source>It replaces what these dates had. The effect of a price or of a usual promotion is learnt from past ones.</source>
      <translation>Bu tarihlerdeki kayıtların yerini alır. Bir fiyatın ya da olağan bir kampanyanın etkisi geçmiştekilerden öğrenilir.</translation>
    </message>
    <message>
      <source>Plan a Promotion</source>
      <translation>Kampanya Planla</translation>
    </message>
    <message>
      <source>For</source>
      <translation>Kapsam</translation>
    </message>
    <message>
      <source>Offer</source>
      <translation>Teklif</translation>
    </message>
    <message>
      <source>{name} (items: {count:,})</source>
      <translation>{name} ({count:,} ürün)</translation>
    </message>
    <message>
      <source>First day</source>
      <translation>İlk gün</translation>
    </message>
    <message>
      <source>Sales change by (%)</source>
      <translation>Satışlardaki değişim (%)</translation>
    </message>
    <message>
      <source>The price is</source>
      <translation>Fiyat</translation>
    </message>
    <message>
      <source>The price is cut by (%)</source>
      <translation>Fiyat indirimi (%)</translation>
    </message>
    <message>
      <source>A promotion like the past ones</source>
      <translation>Geçmiştekiler gibi bir kampanya</translation>
    </message>
    <message>
      <source>No promotion</source>
      <translation>Kampanya yok</translation>
    </message>
    <message>
      <source>{product} everywhere</source>
      <translation>Her yerde {product}</translation>
    </message>
    <message>
      <source>Group {group}</source>
      <translation>{group} grubu</translation>
    </message>
    <message>
      <source>Group {group} in {place}</source>
      <translation>{place} konumunda {group} grubu</translation>
    </message>
    <message>
      <source>Location {place}</source>
      <translation>{place} konumu</translation>
    </message>
    <message>
      <source>Past sales</source>
      <translation>Geçmiş satışlar</translation>
    </message>
    <message>
      <source>Base and lift</source>
      <translation>Taban ve artış</translation>
    </message>
    <message>
      <source>Past and ahead</source>
      <translation>Geçmiş ve gelecek</translation>
    </message>
    <message>
      <source>Past</source>
      <translation>Geçmiş</translation>
    </message>
    <message>
      <source>Ahead</source>
      <translation>Gelecek</translation>
    </message>
    <message>
      <source>The error is a share of what sold. A bias above 0 means that more sold than was forecast. Periods that are left out do not count.</source>
      <translation>Hata, satılan miktara oranla verilir. 0'ın üzerindeki yanlılık, tahminden çok satıldığını gösterir. Dışarıda bırakılan dönemler sayılmaz.</translation>
    </message>
    <message>
      <source>Plan a promotion…</source>
      <translation>Kampanya planla…</translation>
    </message>
    <message>
      <source>Forecast from sales</source>
      <translation>Satışlardan tahmin et</translation>
    </message>
    <message>
      <source>Off, the forecast is your own, and nothing changes it.</source>
      <translation>Kapalıyken tahmin sizindir ve hiçbir şey onu değiştirmez.</translation>
    </message>
    <message>
      <source>Borrow a history…</source>
      <translation>Geçmiş ödünç al…</translation>
    </message>
    <message>
      <source>For a new item, from one that is like it</source>
      <translation>Yeni bir ürün için, ona benzeyen birinden</translation>
    </message>
    <message>
      <source>Drop my overrides</source>
      <translation>Düzeltmelerimi sil</translation>
    </message>
    <message>
      <source>Correct this item</source>
      <translation>Bu ürünü düzelt</translation>
    </message>
    <message>
      <source>Correct all</source>
      <translation>Tümünü düzelt</translation>
    </message>
    <message>
      <source>Back to my figures</source>
      <translation>Kendi rakamlarıma dön</translation>
    </message>
    <message>
      <source>forecast correction</source>
      <translation>tahmin düzeltmesi</translation>
    </message>
    <message>
      <source>Forecasting…</source>
      <translation>Tahmin yapılıyor…</translation>
    </message>
    <message>
      <source>planning a promotion</source>
      <translation>kampanya planlama</translation>
    </message>
    <message>
      <source>forecast from sales</source>
      <translation>satışlardan tahmin</translation>
    </message>
    <message>
      <source>Its sales stand in for the time before this item's first. A blank borrows nothing.</source>
      <translation>Onun satışları, bu ürünün ilk satışından önceki zamanın yerini tutar. Boş bırakırsanız ödünç alınmaz.</translation>
    </message>
    <message>
      <source>Borrow a History</source>
      <translation>Geçmiş Ödünç Al</translation>
    </message>
    <message>
      <source>Like item</source>
      <translation>Benzer ürün</translation>
    </message>
    <message>
      <source>borrowing a history</source>
      <translation>geçmiş ödünç alma</translation>
    </message>
    <message>
      <source>Over {length}: {figures}.</source>
      <translation>{length} boyunca: {figures}.</translation>
    </message>
    <message>
      <source>All items: {figures}.</source>
      <translation>Tüm ürünler: {figures}.</translation>
    </message>
    <message>
      <source>Measuring the past error…</source>
      <translation>Geçmiş hata ölçülüyor…</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Taban</translation>
    </message>
    <message>
      <source>Lift</source>
      <translation>Artış</translation>
    </message>
    <message>
      <source>Its sales and forecast count for {item}, which replaces it.</source>
      <translation>Satışları ve tahmini, yerine geçen {item} için sayılır.</translation>
    </message>
    <message>
      <source>Over {length}, {share} of your forecast sold. Corrected, it is {factor} of yours, with a spread of {spread}.</source>
      <translation>{length} boyunca tahmininizin {share} kadarı satıldı. Düzeltilmişi sizinkinin {factor} kadarıdır; sapması {spread}.</translation>
    </message>
    <message>
      <source>This forecast is your own.</source>
      <translation>Bu tahmin sizindir.</translation>
    </message>
    <message>
      <source>Import sales to forecast from them.</source>
      <translation>Satışlardan tahmin için onları içe aktarın.</translation>
    </message>
    <message>
      <source>Made from its own sales and those of {item}.</source>
      <translation>Kendi satışlarından ve {item} satışlarından yapıldı.</translation>
    </message>
    <message>
      <source>It has never sold, so nothing is forecast. Borrow a history, or type a forecast under Plan.</source>
      <translation>Hiç satmadığı için tahmin yok. Bir geçmiş ödünç alın veya Plan sekmesinde tahmin yazın.</translation>
    </message>
    <message>
      <source>Made from {length} of sales.</source>
      <translation>{length} satıştan yapıldı.</translation>
    </message>
    <message>
      <source>No promotions are planned from {date} on, so they are taken to come as in the past.</source>
      <translation>{date} ve sonrası için kampanya planlanmadı; geçmişteki gibi sürecekleri varsayılıyor.</translation>
    </message>
    <message>
      <source>error {error} and bias {bias}, against a moving average's {other_error} and {other_bias}</source>
      <translation>hata {error}, yanlılık {bias}; hareketli ortalamada {other_error} ve {other_bias}</translation>
    </message>
    <message>
      <source>Open the item to change it.</source>
      <translation>Değiştirmek için ürünü açın.</translation>
    </message>
    <message>
      <source>a {period}</source>
      <translation>{period} başına</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Göstergeler</translation>
    </message>
    <message>
      <source>Replaced by {item}</source>
      <translation>Yerine {item} geçti</translation>
    </message>
    <message>
      <source>The item's most pressing alert.</source>
      <translation>Ürünün en acil uyarısı.</translation>
    </message>
    <message>
      <source>A makes up the first 80% of the value of demand, B the next 15% and C the rest.</source>
      <translation>A, talep değerinin ilk %80'ini, B sonraki %15'ini, C ise kalanını oluşturur.</translation>
    </message>
    <message>
      <source>Recent sales</source>
      <translation>Son satışlar</translation>
    </message>
    <message>
      <source>The average of the last eight periods.</source>
      <translation>Son sekiz dönemin ortalaması.</translation>
    </message>
    <message>
      <source>Mean forecast</source>
      <translation>Ortalama tahmin</translation>
    </message>
    <message>
      <source>The average of the next eight periods.</source>
      <translation>Sonraki sekiz dönemin ortalaması.</translation>
    </message>
    <message>
      <source>Cover</source>
      <translation>Yeterlilik</translation>
    </message>
    <message>
      <source>How long the stock and open orders last.</source>
      <translation>Stokun ve açık siparişlerin ne kadar yeteceği.</translation>
    </message>
    <message>
      <source>What the plan orders in this period.</source>
      <translation>Planın bu dönemde verdiği sipariş.</translation>
    </message>
    <message>
      <source>Ordering, counting, holding and running short, over the whole forecast.</source>
      <translation>Tüm tahmin boyunca sipariş, sayım, elde tutma ve stoksuzluk.</translation>
    </message>
    <message>
      <source>What you pasted does not fit the cells that can be edited here.</source>
      <translation>Yapıştırdığınız veri, burada düzenlenebilen hücrelere sığmıyor.</translation>
    </message>
    <message>
      <source>paste</source>
      <translation>yapıştırma</translation>
    </message>
    <message>
      <source>These columns cannot be edited, and stay: {columns}</source>
      <translation>Bu sütunlar düzenlenemez ve aynı kalır: {columns}</translation>
    </message>
    <message>
      <source>There is no item “{id}”. Nothing was pasted.</source>
      <translation>“{id}” diye bir ürün yok. Hiçbir şey yapıştırılmadı.</translation>
    </message>
    <message>
      <source>Search the grid</source>
      <translation>Tabloda ara</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Tümünü göster</translation>
    </message>
    <message>
      <source>Clears the search and the filters</source>
      <translation>Aramayı ve filtreleri temizler</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Sütunlar</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Dışa aktar…</translation>
    </message>
    <message>
      <source>These rows and columns as a workbook. Import it later, and only your edits are taken in.</source>
      <translation>Bu satır ve sütunlar, çalışma kitabı olarak. Sonra içe aktarın; yalnızca değişiklikleriniz alınır.</translation>
    </message>
    <message>
      <source>The grid could not be exported.</source>
      <translation>Tablo dışa aktarılamadı.</translation>
    </message>
    <message>
      <source>Select Column</source>
      <translation>Sütunu Seç</translation>
    </message>
    <message>
      <source>Open Item</source>
      <translation>Ürünü Aç</translation>
    </message>
    <message>
      <source>Remove Items</source>
      <translation>Ürünleri Kaldır</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} items</source>
      <translation>{total:,} üründen {count:,} tanesi</translation>
    </message>
    <message>
      <source>All Columns</source>
      <translation>Tüm Sütunlar</translation>
    </message>
    <message>
      <source>Usual Columns</source>
      <translation>Olağan Sütunlar</translation>
    </message>
    <message>
      <source>Move Left</source>
      <translation>Sola Taşı</translation>
    </message>
    <message>
      <source>Move Right</source>
      <translation>Sağa Taşı</translation>
    </message>
    <message>
      <source>Hide Column</source>
      <translation>Sütunu Gizle</translation>
    </message>
    <message>
      <source>{name} items</source>
      <translation>{name} ürünleri</translation>
    </message>
    <message>
      <source>Export the Grid</source>
      <translation>Tabloyu Dışa Aktar</translation>
    </message>
    <message>
      <source>Saving “{file}”…</source>
      <translation>“{file}” kaydediliyor…</translation>
    </message>
    <message>
      <source>Saved “{file}”. Import it to take your edits in.</source>
      <translation>“{file}” kaydedildi. Değişikliklerinizi almak için içe aktarın.</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filtre</translation>
    </message>
    <message>
      <source>Filter by {column}</source>
      <translation>Filtre: {column}</translation>
    </message>
    <message>
      <source>Type text, a number, &gt;10, 5..20, =Mill or &lt;&gt;Mill. A bare = finds the blanks.</source>
      <translation>Metin, sayı, &gt;10, 5..20, =Mill ya da &lt;&gt;Mill yazın. Tek başına = boş hücreleri bulur.</translation>
    </message>
    <message>
      <source>All items and their terms</source>
      <translation>Tüm ürünler ve koşulları</translation>
    </message>
    <message>
      <source>Replace the forecast with the row or column on the clipboard</source>
      <translation>Tahmini, panodaki satır veya sütunla değiştirir</translation>
    </message>
    <message>
      <source>Paste as New Forecast</source>
      <translation>Yeni Tahmin Olarak Yapıştır</translation>
    </message>
    <message>
      <source>Periods and Dates…</source>
      <translation>Dönemler ve Tarihler…</translation>
    </message>
    <message>
      <source>Vary by Period</source>
      <translation>Döneme Göre Değiştir</translation>
    </message>
    <message>
      <source>Add Period at End</source>
      <translation>Sona Dönem Ekle</translation>
    </message>
    <message>
      <source>Insert Periods</source>
      <translation>Araya Dönem Ekle</translation>
    </message>
    <message>
      <source>Remove Periods</source>
      <translation>Dönemleri Kaldır</translation>
    </message>
    <message>
      <source>Free All Dates</source>
      <translation>Tüm Tarihleri Serbest Bırak</translation>
    </message>
    <message>
      <source>Pin Date</source>
      <translation>Tarihi Zorunlu Yap</translation>
    </message>
    <message>
      <source>Make this an order date</source>
      <translation>Bunu sipariş tarihi yapar</translation>
    </message>
    <message>
      <source>Close Date</source>
      <translation>Tarihi Kapat</translation>
    </message>
    <message>
      <source>Allow no order here</source>
      <translation>Burada siparişe izin vermez</translation>
    </message>
    <message>
      <source>Free Date</source>
      <translation>Tarihi Serbest Bırak</translation>
    </message>
    <message>
      <source>Let the plan decide</source>
      <translation>Kararı plana bırakır</translation>
    </message>
    <message>
      <source>Move Date Earlier</source>
      <translation>Tarihi Öne Al</translation>
    </message>
    <message>
      <source>Move Date Later</source>
      <translation>Tarihi Ertele</translation>
    </message>
    <message>
      <source>Order Pattern…</source>
      <translation>Sipariş Düzeni…</translation>
    </message>
    <message>
      <source>Public Holidays…</source>
      <translation>Resmî Tatiller…</translation>
    </message>
    <message>
      <source>Simulated Runs</source>
      <translation>Simülasyonlar</translation>
    </message>
    <message>
      <source>Draw some ways in which the stock could really go</source>
      <translation>Stokun gerçekte izleyebileceği birkaç seyri çizer</translation>
    </message>
    <message>
      <source>Zoom In</source>
      <translation>Yakınlaştır</translation>
    </message>
    <message>
      <source>Zoom Out</source>
      <translation>Uzaklaştır</translation>
    </message>
    <message>
      <source>Show All Periods</source>
      <translation>Tüm Dönemleri Göster</translation>
    </message>
    <message>
      <source>one value for all periods</source>
      <translation>tüm dönemlere tek değer</translation>
    </message>
    <message>
      <source>{field}: the first period's value now holds for all.</source>
      <translation>{field}: ilk dönemin değeri artık tüm dönemler için geçerli.</translation>
    </message>
    <message>
      <source>vary by period</source>
      <translation>döneme göre değiştirme</translation>
    </message>
    <message>
      <source>add period</source>
      <translation>dönem ekleme</translation>
    </message>
    <message>
      <source>insert periods</source>
      <translation>araya dönem ekleme</translation>
    </message>
    <message>
      <source>remove periods</source>
      <translation>dönem kaldırma</translation>
    </message>
    <message>
      <source>Select an order date of a calendar, or a pinned date, to move it.</source>
      <translation>Taşımak için bir takvimin sipariş tarihini veya zorunlu bir tarihi seçin.</translation>
    </message>
    <message>
      <source>suits</source>
      <translation>uygun</translation>
    </message>
    <message>
      <source>Policies</source>
      <translation>Politikalar</translation>
    </message>
    <message>
      <source>Count stock in every period, and order whenever it is low.</source>
      <translation>Stoku her dönem sayın, azaldığında sipariş verin.</translation>
    </message>
    <message>
      <source>Order on dates that are fixed now. Only the quantities vary.</source>
      <translation>Şimdiden belirlenen tarihlerde sipariş verin. Yalnızca miktarlar değişir.</translation>
    </message>
    <message>
      <source>Count stock on dates that are fixed now, and order only if it is low.</source>
      <translation>Stoku şimdiden belirlenen tarihlerde sayın, yalnızca azalmışsa sipariş verin.</translation>
    </message>
    <message>
      <source>The rule that you use today, priced as it is.</source>
      <translation>Bugün kullandığınız kuralın, olduğu haliyle maliyeti.</translation>
    </message>
    <message>
      <source>The running cost is that of ordering, counting, holding and running short. The spend is what the selected plan's orders come to at their prices.</source>
      <translation>İşletme maliyeti sipariş, sayım, elde tutma ve stoksuzluk maliyetidir. Harcama, seçili planın siparişlerinin fiyatlarıyla tutarıdır.</translation>
    </message>
    <message>
      <source>never bought</source>
      <translation>satın alınmaz</translation>
    </message>
    <message>
      <source>no forecast yet</source>
      <translation>henüz tahmin yok</translation>
    </message>
    <message>
      <source>as counts are free</source>
      <translation>sayım ücretsiz olduğundan</translation>
    </message>
    <message>
      <source>Same as min-max</source>
      <translation>Min-maks ile aynı</translation>
    </message>
    <message>
      <source>no plan</source>
      <translation>plan yok</translation>
    </message>
    <message>
      <source>planning…</source>
      <translation>planlanıyor…</translation>
    </message>
    <message>
      <source>updating…</source>
      <translation>güncelleniyor…</translation>
    </message>
    <message>
      <source>out of date</source>
      <translation>güncel değil</translation>
    </message>
    <message>
      <source>serves {fill}, wastes {share}</source>
      <translation>karşılama {fill}, fire {share}</translation>
    </message>
    <message>
      <source>{count:.1f} extra orders</source>
      <translation>{count:.1f} ek sipariş</translation>
    </message>
    <message>
      <source>serves better</source>
      <translation>daha iyi hizmet</translation>
    </message>
    <message>
      <source>Min-max costs more as it serves {own} of demand, against {other}.</source>
      <translation>Min-maks daha pahalı, çünkü talebi karşılama oranı {other} yerine {own}.</translation>
    </message>
    <message>
      <source>Min-max costs more as it is in stock {own} of the time, against {other}.</source>
      <translation>Min-maks daha pahalı, çünkü stokta bulunma oranı {other} yerine {own}.</translation>
    </message>
    <message>
      <source>The figure is the running cost. The percentage is what it is above min-max's.</source>
      <translation>Rakam işletme maliyetidir. Yüzde, min-maksın ne kadar üstünde olduğunu gösterir.</translation>
    </message>
    <message>
      <source>The policy is the warehouse's. The chain's total is that of all places.</source>
      <translation>Politika deponundur. Zincir toplamı bütün yerlerin toplamıdır.</translation>
    </message>
    <message>
      <source>The supplier's total is that of all its items, with its own order cost.</source>
      <translation>Tedarikçinin toplamı, tüm ürünlerini ve kendi sipariş maliyetini içerir.</translation>
    </message>
    <message>
      <source>It counts the stock that the plan leaves for later periods.</source>
      <translation>Planın sonraki dönemlere bıraktığı stok da sayılır.</translation>
    </message>
    <message>
      <source>A fixed calendar suits.</source>
      <translation>Sabit takvim uygun.</translation>
    </message>
    <message>
      <source>The cards leave out {supplier}'s order cost.</source>
      <translation>Kartlara {supplier} tedarikçisinin sipariş maliyeti dahil değildir.</translation>
    </message>
    <message>
      <source>{sentence} That is for all places.</source>
      <translation>{sentence} Bu, bütün yerler içindir.</translation>
    </message>
    <message>
      <source>{sentence} That is for all items from {supplier}.</source>
      <translation>{sentence} Bu, {supplier} tedarikçisinin tüm ürünleri içindir.</translation>
    </message>
    <message>
      <source>Chain {amount}</source>
      <translation>Zincir {amount}</translation>
    </message>
    <message>
      <source>Supplier {amount}</source>
      <translation>Tedarikçi {amount}</translation>
    </message>
    <message>
      <source>Type a forecast into the table, or paste one from a spreadsheet.</source>
      <translation>Tabloya bir tahmin yazın veya elektronik tablodan yapıştırın.</translation>
    </message>
    <message>
      <source>Hybrid is min-max here. It differs once counting stock has a review cost.</source>
      <translation>Burada karma, min-maksla aynı. Sayımın bir maliyeti olunca farklılaşır.</translation>
    </message>
    <message>
      <source>This item cannot be planned as it is.</source>
      <translation>Bu ürün bu haliyle planlanamıyor.</translation>
    </message>
    <message>
      <source>Not planned yet.</source>
      <translation>Henüz planlanmadı.</translation>
    </message>
    <message>
      <source>Spend {amount}</source>
      <translation>Harcama {amount}</translation>
    </message>
    <message>
      <source>Supplier terms, price breaks or the budget may change this order. See Orders.</source>
      <translation>Tedarikçi koşulları, fiyat kademeleri veya bütçe bu siparişi değiştirebilir. Siparişler sayfasına bakın.</translation>
    </message>
    <message>
      <source>The target overrules the shortage cost. Clear the target to go by that cost again.</source>
      <translation>Hedef, stoksuzluk maliyetinin önüne geçer. Yeniden o maliyete göre planlamak için hedefi silin.</translation>
    </message>
    <message>
      <source>This order leaves out {units:,} units of sales that will be lost before a delivery.</source>
      <translation>Bu sipariş, teslimattan önce kaybedilecek {units:,} birimlik satışı içermez.</translation>
    </message>
    <message>
      <source>The periods have no dates yet. Give them under Periods and Dates.</source>
      <translation>Dönemlerin henüz tarihi yok. Dönemler ve Tarihler altında belirleyin.</translation>
    </message>
    <message>
      <source>Nothing is ordered or delivered on these days, in this year or any later one. A week or a month is closed only if no day is left for the order or its delivery.</source>
      <translation>Bu günlerde, bu yıl ve sonraki yıllarda sipariş verilmez ve teslimat alınmaz. Bir hafta ya da ay, ancak sipariş veya teslimatı için gün kalmazsa kapanır.</translation>
    </message>
    <message>
      <source>Public Holidays</source>
      <translation>Resmî Tatiller</translation>
    </message>
    <message>
      <source>Next: {dates}</source>
      <translation>Sıradakiler: {dates}</translation>
    </message>
    <message>
      <source>public holidays</source>
      <translation>resmî tatiller</translation>
    </message>
    <message>
      <source>Country</source>
      <translation>Ülke</translation>
    </message>
    <message>
      <source>The first day of the period. Double-click to change the dates.</source>
      <translation>Dönemin ilk günü. Tarihleri değiştirmek için çift tıklayın.</translation>
    </message>
    <message>
      <source>The standard deviation of demand, in units. Grey values follow from the forecast.</source>
      <translation>Talebin adet olarak standart sapması. Gri değerler tahminden türetilir.</translation>
    </message>
    <message>
      <source>If low</source>
      <translation>Düşükse</translation>
    </message>
    <message>
      <source>Promised</source>
      <translation>Taahhüt</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Sipariş</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Sayım</translation>
    </message>
    <message>
      <source>Review (R)</source>
      <translation>Sayım (R)</translation>
    </message>
    <message>
      <source>Order: an order is due. Count: count the stock, and order only if it is at or below s.</source>
      <translation>Sipariş: sipariş verilecek. Sayım: stoku sayın, yalnızca s veya altındaysa sipariş verin.</translation>
    </message>
    <message>
      <source>If low: place an extra order if the stock has fallen to s.</source>
      <translation>Düşükse: stok s düzeyine inmişse ek sipariş verin.</translation>
    </message>
    <message>
      <source>Order if the stock position is at or below this.</source>
      <translation>Stok pozisyonu bu değerde veya altındaysa sipariş verin.</translation>
    </message>
    <message>
      <source>The stock position that an order brings you up to.</source>
      <translation>Siparişle ulaşılacak stok pozisyonu.</translation>
    </message>
    <message>
      <source>Expected order</source>
      <translation>Beklenen sipariş</translation>
    </message>
    <message>
      <source>The average quantity ordered, counting the cases in which no order is placed.</source>
      <translation>Sipariş verilmeyen durumlar da dahil, ortalama sipariş miktarı.</translation>
    </message>
    <message>
      <source>The supplier's day for orders.</source>
      <translation>Tedarikçinin sipariş günü.</translation>
    </message>
    <message>
      <source>Order chance</source>
      <translation>Sipariş olasılığı</translation>
    </message>
    <message>
      <source>The chance of placing an order.</source>
      <translation>Sipariş verme olasılığı.</translation>
    </message>
    <message>
      <source>When the order arrives.</source>
      <translation>Siparişin geleceği zaman.</translation>
    </message>
    <message>
      <source>The units expected to expire unsold at the end of the period.</source>
      <translation>Dönem sonunda satılamadan süresinin dolması beklenen birimler.</translation>
    </message>
    <message>
      <source>Closing stock</source>
      <translation>Kalan stok</translation>
    </message>
    <message>
      <source>The stock expected at the end of the period. Below zero it is a backlog.</source>
      <translation>Dönem sonunda beklenen stok. Sıfırın altındaysa bekleyen taleptir.</translation>
    </message>
    <message>
      <source>The chance of ending the period with no shortage.</source>
      <translation>Dönemi stoksuz kalmadan bitirme olasılığı.</translation>
    </message>
    <message>
      <source>Pin</source>
      <translation>Zorunlu</translation>
    </message>
    <message>
      <source>Tick to make this an order date.</source>
      <translation>Bunu sipariş tarihi yapmak için işaretleyin.</translation>
    </message>
    <message>
      <source>Tick to allow no order in this period.</source>
      <translation>Bu dönemde siparişe izin vermemek için işaretleyin.</translation>
    </message>
    <message>
      <source>Extra cost of your pinned and closed dates: {amount} ({share}).</source>
      <translation>Zorunlu ve kapalı tarihlerinizin ek maliyeti: {amount} ({share}).</translation>
    </message>
    <message>
      <source>Last change of dates: {amount}.</source>
      <translation>Son tarih değişikliği: {amount}.</translation>
    </message>
    <message>
      <source>pin date</source>
      <translation>tarihi zorunlu yapma</translation>
    </message>
    <message>
      <source>close date</source>
      <translation>tarihi kapatma</translation>
    </message>
    <message>
      <source>free date</source>
      <translation>tarihi serbest bırakma</translation>
    </message>
    <message>
      <source>free all dates</source>
      <translation>tüm tarihleri serbest bırakma</translation>
    </message>
    <message>
      <source>move date</source>
      <translation>tarihi taşıma</translation>
    </message>
    <message>
      <source>The supplier “{name}” is closed in period {period}. Change that under Suppliers.</source>
      <translation>“{name}” tedarikçisi dönem {period} için kapalı. Bunu Tedarikçiler penceresinden değiştirin.</translation>
    </message>
    <message>
      <source>All spreads are now in units, and no longer follow the forecast.</source>
      <translation>Tüm sapmalar artık adet cinsinden ve tahmine bağlı değil.</translation>
    </message>
    <message>
      <source>Closed by the supplier, a public holiday or the end of the item.</source>
      <translation>Tedarikçi, resmî tatil ya da ürünün sonlanması nedeniyle kapalı.</translation>
    </message>
    <message>
      <source>Your own figure. It stays when the forecast is made again.</source>
      <translation>Kendi rakamınız. Tahmin yenilendiğinde korunur.</translation>
    </message>
    <message>
      <source>Drag up or down to move this date.</source>
      <translation>Bu tarihi taşımak için yukarı veya aşağı sürükleyin.</translation>
    </message>
    <message>
      <source>Demand table</source>
      <translation>Talep tablosu</translation>
    </message>
    <message>
      <source>Deliveries that come late (%)</source>
      <translation>Geciken teslimatlar (%)</translation>
    </message>
    <message>
      <source>Late by at least ({periods})</source>
      <translation>En az gecikme ({periods})</translation>
    </message>
    <message>
      <source>Late by at most ({periods})</source>
      <translation>En çok gecikme ({periods})</translation>
    </message>
    <message>
      <source>Now: {lateness}. A change makes each delay as likely.</source>
      <translation>Şu an: {lateness}. Bir değişiklik her gecikmeyi eşit olasılıklı yapar.</translation>
    </message>
    <message>
      <source>Will expire unsold</source>
      <translation>Satılamadan süresi dolacak</translation>
    </message>
    <message>
      <source>Units to sell by then</source>
      <translation>O zamana dek satılacak birim</translation>
    </message>
    <message>
      <source>On hand: {units:,}.</source>
      <translation>Eldeki: {units:,}.</translation>
    </message>
    <message>
      <source>The lots hold {dated:,} units, but {units:,} are on hand.</source>
      <translation>Partilerde {dated:,} birim var, ancak eldeki stok {units:,}.</translation>
    </message>
    <message>
      <source>Notices</source>
      <translation>Bildirimler</translation>
    </message>
    <message>
      <source>{count} more…</source>
      <translation>{count} tane daha…</translation>
    </message>
    <message>
      <source>Read…</source>
      <translation>Oku…</translation>
    </message>
    <message>
      <source>Periods and Dates</source>
      <translation>Dönemler ve Tarihler</translation>
    </message>
    <message>
      <source>The dates hold for all items. Forecasts, holding costs and lead times are per period, and are not converted when its length changes. New periods repeat the last one.</source>
      <translation>Tarihler tüm ürünler için geçerlidir. Tahminler, elde tutma maliyetleri ve tedarik süreleri dönem cinsindendir; dönem uzunluğu değişince dönüştürülmez. Yeni dönemler son dönemi yineler.</translation>
    </message>
    <message>
      <source>Number of periods</source>
      <translation>Dönem sayısı</translation>
    </message>
    <message>
      <source>A day</source>
      <translation>Bir gün</translation>
    </message>
    <message>
      <source>A week</source>
      <translation>Bir hafta</translation>
    </message>
    <message>
      <source>A month</source>
      <translation>Bir ay</translation>
    </message>
    <message>
      <source>Undated</source>
      <translation>Tarihsiz</translation>
    </message>
    <message>
      <source>First period starts</source>
      <translation>İlk dönemin başlangıcı</translation>
    </message>
    <message>
      <source>Each period is</source>
      <translation>Dönem uzunluğu</translation>
    </message>
    <message>
      <source>periods and dates</source>
      <translation>dönemler ve tarihler</translation>
    </message>
    <message>
      <source>Order Pattern</source>
      <translation>Sipariş Düzeni</translation>
    </message>
    <message>
      <source>Allows orders only at regular steps, and closes the periods between.</source>
      <translation>Yalnızca düzenli aralıklarla siparişe izin verir, aradaki dönemleri kapatır.</translation>
    </message>
    <message>
      <source>Order every ({periods})</source>
      <translation>Sipariş aralığı ({periods})</translation>
    </message>
    <message>
      <source>Starting</source>
      <translation>Başlangıç</translation>
    </message>
    <message>
      <source>Use every one of these dates</source>
      <translation>Bu tarihlerin hepsini kullan</translation>
    </message>
    <message>
      <source>Otherwise the plan picks the dates that pay from among them.</source>
      <translation>Aksi halde plan, bunların arasından kazançlı olanları seçer.</translation>
    </message>
    <message>
      <source>Keep the periods that are closed now</source>
      <translation>Şu anda kapalı olan dönemleri koru</translation>
    </message>
    <message>
      <source>order pattern</source>
      <translation>sipariş düzeni</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>Yerler</translation>
    </message>
    <message>
      <source>The whole chain under each policy</source>
      <translation>Her politikada zincirin tamamı</translation>
    </message>
    <message>
      <source>The warehouse buys when the stock and orders of all places together fall to its reorder point. Double-click a place to open it.</source>
      <translation>Bütün yerlerin stoku ve siparişleri birlikte sipariş noktasına inince depo alım yapar. Açmak için bir yere çift tıklayın.</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Ver</translation>
    </message>
    <message>
      <source>Sold
per {unit}</source>
      <translation>Satış
/ {unit}</translation>
    </message>
    <message>
      <source>Forecast
per {unit}</source>
      <translation>Tahmin
/ {unit}</translation>
    </message>
    <message>
      <source>In
stock</source>
      <translation>Eldeki
stok</translation>
    </message>
    <message>
      <source>On its
way</source>
      <translation>Yoldaki
miktar</translation>
    </message>
    <message>
      <source>Cover,
{unit}</source>
      <translation>Yeterlilik,
{unit}</translation>
    </message>
    <message>
      <source>Levels
(s, S)</source>
      <translation>Seviyeler
(s, S)</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>Şimdi</translation>
    </message>
    <message>
      <source>Fill
rate</source>
      <translation>Karşılama
oranı</translation>
    </message>
    <message>
      <source>Running
cost</source>
      <translation>İşletme
maliyeti</translation>
    </message>
    <message>
      <source>buy {quantity:,}</source>
      <translation>{quantity:,} al</translation>
    </message>
    <message>
      <source>All places</source>
      <translation>Tüm yerler</translation>
    </message>
    <message>
      <source>{place} (warehouse)</source>
      <translation>{place} (depo)</translation>
    </message>
    <message>
      <source>send {quantity:,}</source>
      <translation>{quantity:,} gönder</translation>
    </message>
    <message>
      <source>The warehouse buys by</source>
      <translation>Deponun alım politikası</translation>
    </message>
    <message>
      <source>Running cost,
all places</source>
      <translation>İşletme maliyeti,
tüm yerler</translation>
    </message>
    <message>
      <source>Above
min-max</source>
      <translation>Min-maksa
göre fark</translation>
    </message>
    <message>
      <source>Mean stock,
warehouse</source>
      <translation>Ortalama stok,
depo</translation>
    </message>
    <message>
      <source>Mean stock,
stores</source>
      <translation>Ortalama stok,
mağazalar</translation>
    </message>
    <message>
      <source>Order Dates</source>
      <translation>Sipariş Tarihleri</translation>
    </message>
    <message>
      <source>Levels and stock are those of all places together.</source>
      <translation>Seviyeler ve stok, bütün yerlerin toplamıdır.</translation>
    </message>
    <message>
      <source>Nothing was changed.</source>
      <translation>Hiçbir şey değiştirilmedi.</translation>
    </message>
    <message>
      <source>From quantity</source>
      <translation>Başlangıç miktarı</translation>
    </message>
    <message>
      <source>Row {row} needs both a quantity and a unit cost.</source>
      <translation>Satır {row} için hem miktar hem birim maliyet gerekir.</translation>
    </message>
    <message>
      <source>The quantity {quantity:,} has two prices.</source>
      <translation>{quantity:,} miktarının iki fiyatı var.</translation>
    </message>
    <message>
      <source>Below the first, a unit costs {price}.</source>
      <translation>İlkinin altında bir adet {price} tutar.</translation>
    </message>
    <message>
      <source>Exact search</source>
      <translation>Kesin arama</translation>
    </message>
    <message>
      <source>Finds the calendar of least true cost, and proves it.</source>
      <translation>Gerçek maliyeti en düşük takvimi bulur ve bunu kanıtlar.</translation>
    </message>
    <message>
      <source>MILP</source>
      <translation>MILP</translation>
    </message>
    <message>
      <source>Tarim and Kingsman's model chooses the dates. Levels are then set and priced exactly.</source>
      <translation>Tarihleri Tarım ve Kingsman'ın modeli seçer. Ardından düzeyler ve maliyet kesin olarak hesaplanır.</translation>
    </message>
    <message>
      <source>The paper's MILP</source>
      <translation>Makalenin MILP modeli</translation>
    </message>
    <message>
      <source>Can and Taş's model as printed, for reference. It is slow and approximate.</source>
      <translation>Karşılaştırma için, Can ve Taş'ın modelinin yayımlandığı hali. Yavaş ve yaklaşıktır.</translation>
    </message>
    <message>
      <source>Scenario Settings</source>
      <translation>Senaryo Ayarları</translation>
    </message>
    <message>
      <source>These hold for all items of the scenario.</source>
      <translation>Bunlar senaryodaki tüm ürünler için geçerlidir.</translation>
    </message>
    <message>
      <source>Shown on printouts</source>
      <translation>Çıktılarda görünür</translation>
    </message>
    <message>
      <source>Such as € or TL</source>
      <translation>Örneğin TL veya €</translation>
    </message>
    <message>
      <source>Currency label</source>
      <translation>Para birimi</translation>
    </message>
    <message>
      <source>Fixed calendar method</source>
      <translation>Sabit takvim yöntemi</translation>
    </message>
    <message>
      <source>Time limit, seconds</source>
      <translation>Süre sınırı, saniye</translation>
    </message>
    <message>
      <source>Automatic: {seconds:g} for an item</source>
      <translation>Otomatik: ürün başına {seconds:g}</translation>
    </message>
    <message>
      <source>For each item or supplier, and policy. At the limit, the best plan so far is kept.</source>
      <translation>Her ürün veya tedarikçi ve her politika için. Süre dolunca o ana kadarki en iyi plan korunur.</translation>
    </message>
    <message>
      <source>scenario settings</source>
      <translation>senaryo ayarları</translation>
    </message>
    <message>
      <source>Clear All</source>
      <translation>Tümünü Temizle</translation>
    </message>
    <message>
      <source>Units arriving</source>
      <translation>Gelecek adet</translation>
    </message>
    <message>
      <source>{date}: {quantity:,} units are on a purchase order. Move or cancel them on the Orders page.</source>
      <translation>{date}: {quantity:,} adet bir satın alma siparişinde. Siparişler sayfasında taşıyın veya iptal edin.</translation>
    </message>
    <message>
      <source>Review every ({periods})</source>
      <translation>Sayım aralığı ({periods})</translation>
    </message>
    <message>
      <source>First review</source>
      <translation>İlk sayım</translation>
    </message>
    <message>
      <source>The max (S) must be above the min (s).</source>
      <translation>Maks (S), min (s) değerinden büyük olmalıdır.</translation>
    </message>
    <message>
      <source>Remove Rule</source>
      <translation>Kuralı Kaldır</translation>
    </message>
    <message>
      <source>Add…</source>
      <translation>Ekle…</translation>
    </message>
    <message>
      <source>{share} late</source>
      <translation>{share} gecikmeli</translation>
    </message>
    <message>
      <source>on time</source>
      <translation>zamanında</translation>
    </message>
    <message>
      <source>{quantity:,} units</source>
      <translation>{quantity:,} adet</translation>
    </message>
    <message>
      <source>from {quantity:,}</source>
      <translation>{quantity:,} ve üzeri</translation>
    </message>
    <message>
      <source>{count:,} prices</source>
      <translation>{count:,} fiyat</translation>
    </message>
    <message>
      <source>{count:,} shutdowns</source>
      <translation>{count:,} kapanış</translation>
    </message>
    <message>
      <source>{count:,} dates</source>
      <translation>{count:,} tarih</translation>
    </message>
    <message>
      <source>{unit}; plan: {share}</source>
      <translation>{unit}; planda: {share}</translation>
    </message>
    <message>
      <source>{unit}; plan's worst: {share}</source>
      <translation>{unit}; planda en az: {share}</translation>
    </message>
    <message>
      <source>{text}, and {share} from {date}</source>
      <translation>{text}; {date} itibarıyla {share}</translation>
    </message>
    <message>
      <source>{unit}; {amount} a year</source>
      <translation>{unit}; yılda {amount}</translation>
    </message>
    <message>
      <source>in {currency}</source>
      <translation>{currency} cinsinden</translation>
    </message>
    <message>
      <source>in use</source>
      <translation>kullanımda</translation>
    </message>
    <message>
      <source>Costs and terms</source>
      <translation>Maliyetler ve koşullar</translation>
    </message>
    <message>
      <source>Select a field to read what it means.</source>
      <translation>Açıklamasını okumak için bir alan seçin.</translation>
    </message>
    <message>
      <source>{field} replaces {other}.</source>
      <translation>{field}, {other} yerine geçti.</translation>
    </message>
    <message>
      <source>No later order is planned.</source>
      <translation>Sonrası için sipariş planlanmadı.</translation>
    </message>
    <message>
      <source>No later order is likely.</source>
      <translation>Sonrasında sipariş beklenmiyor.</translation>
    </message>
    <message>
      <source>Next order: likely by {date}.</source>
      <translation>Sonraki sipariş: büyük olasılıkla en geç {date}.</translation>
    </message>
    <message>
      <source>Next order: {date}, {quantity:,} if needed.</source>
      <translation>Sonraki sipariş: {date}, gerekirse {quantity:,}.</translation>
    </message>
    <message>
      <source>Next order: {date}, about {quantity:,}.</source>
      <translation>Sonraki sipariş: {date}, yaklaşık {quantity:,}.</translation>
    </message>
    <message>
      <source>Next count: {date}.</source>
      <translation>Sonraki sayım: {date}.</translation>
    </message>
    <message>
      <source>It needs no transfer now.</source>
      <translation>Şimdi transfer gerekmiyor.</translation>
    </message>
    <message>
      <source>It asks “{source}” for {quantity:,} (delivery: {date}).</source>
      <translation>“{source}” deposundan {quantity:,} istiyor (teslimat: {date}).</translation>
    </message>
    <message>
      <source>That is {parts}.</source>
      <translation>Dökümü: {parts}.</translation>
    </message>
    <message>
      <source>On Orders you typed {typed:,}.</source>
      <translation>Siparişler sayfasında {typed:,} girdiniz.</translation>
    </message>
    <message>
      <source>If stock falls to {s:,} by {date}, order up to {S:,}.</source>
      <translation>Stok {date} tarihine kadar {s:,} düzeyine inerse {S:,} düzeyine tamamlayın.</translation>
    </message>
    <message>
      <source>No order was due on {date}.</source>
      <translation>{date} için sipariş gerekmiyordu.</translation>
    </message>
    <message>
      <source>An order of {quantity:,} was due on {date}.</source>
      <translation>{date} için {quantity:,} adet sipariş verilmeliydi.</translation>
    </message>
    <message>
      <source>Order nothing now.</source>
      <translation>Şimdi sipariş vermeyin.</translation>
    </message>
    <message>
      <source>Order {quantity:,} now.</source>
      <translation>Şimdi {quantity:,} adet sipariş verin.</translation>
    </message>
    <message>
      <source>Order {quantity:,} on {date}.</source>
      <translation>{date} için {quantity:,} adet sipariş verin.</translation>
    </message>
    <message>
      <source>Order {quantity:,} now (delivery: {date}).</source>
      <translation>Şimdi {quantity:,} adet sipariş verin (teslimat: {date}).</translation>
    </message>
    <message>
      <source>Order {quantity:,} on {date} (delivery: {due}).</source>
      <translation>{date} için {quantity:,} adet sipariş verin (teslimat: {due}).</translation>
    </message>
    <message>
      <source>{policy} suits: it is the cheapest plan that meets the target.</source>
      <translation>{policy} uygun: hedefi tutturan en ucuz plan.</translation>
    </message>
    <message>
      <source>Min-max suits: fixing the dates would cost {amount} ({share}) more.</source>
      <translation>Min-maks uygun: tarihleri sabitlemek {amount} ({share}) daha pahalıya gelir.</translation>
    </message>
    <message>
      <source>Hybrid suits: with fewer counts it saves {amount} ({share}) over min-max.</source>
      <translation>Karma uygun: daha az sayımla min-maksa göre {amount} ({share}) kazandırır.</translation>
    </message>
    <message>
      <source>A fixed calendar suits: known dates cost only {amount} ({share}) more than min-max.</source>
      <translation>Sabit takvim uygun: bilinen tarihler min-makstan yalnızca {amount} ({share}) pahalı.</translation>
    </message>
    <message>
      <source>A fixed calendar suits: it saves {amount} ({share}) over min-max.</source>
      <translation>Sabit takvim uygun: min-maksa göre {amount} ({share}) kazandırır.</translation>
    </message>
    <message>
      <source>A fixed calendar suits: known dates cost nothing.</source>
      <translation>Sabit takvim uygun: bilinen tarihlerin ek maliyeti yok.</translation>
    </message>
    <message>
      <source>The cheapest plan would save {amount}.</source>
      <translation>En ucuz plan {amount} tasarruf sağlar.</translation>
    </message>
    <message>
      <source>Sales and stock</source>
      <translation>Satış ve stok</translation>
    </message>
    <message>
      <source>Deliveries</source>
      <translation>Teslimatlar</translation>
    </message>
    <message>
      <source>Select whole order</source>
      <translation>Tüm siparişi seç</translation>
    </message>
    <message>
      <source>Receive in full</source>
      <translation>Tamamını teslim al</translation>
    </message>
    <message>
      <source>Adds the selected deliveries to the stock</source>
      <translation>Seçili teslimatları stoka ekler</translation>
    </message>
    <message>
      <source>Receive in part…</source>
      <translation>Kısmen teslim al…</translation>
    </message>
    <message>
      <source>Move…</source>
      <translation>Taşı…</translation>
    </message>
    <message>
      <source>Expect the selected deliveries at another date</source>
      <translation>Seçili teslimatları başka bir tarihte bekleyin</translation>
    </message>
    <message>
      <source>Cancel delivery</source>
      <translation>Teslimatı iptal et</translation>
    </message>
    <message>
      <source>An update settles these from your exports. Rolling forward by hand receives what is due in this period, unless you say otherwise.</source>
      <translation>Güncelleme bunları dışa aktardığınız dosyalara göre kapatır. Dönemi elle devrederseniz, aksini belirtmedikçe bu dönem beklenenler teslim alınır.</translation>
    </message>
    <message>
      <source>Due</source>
      <translation>Beklenen</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Durum</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Miktar</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Tutar</translation>
    </message>
    <message>
      <source>Deliveries on their way: {count:,}, worth {value}. Overdue: {overdue:,}.</source>
      <translation>Yoldaki teslimatlar: {count:,}, tutarı {value}. Süresi geçen: {overdue:,}.</translation>
    </message>
    <message>
      <source>{length} late</source>
      <translation>{length} gecikmeli</translation>
    </message>
    <message>
      <source>Overdue, {late}</source>
      <translation>Süresi geçti, {late}</translation>
    </message>
    <message>
      <source>receiving</source>
      <translation>teslim alma</translation>
    </message>
    <message>
      <source>{item}: {quantity:,} are due. What has not come stays on its way.</source>
      <translation>{item}: {quantity:,} adet bekleniyor. Gelmeyenler yolda kalır.</translation>
    </message>
    <message>
      <source>Receive in Part</source>
      <translation>Kısmen Teslim Al</translation>
    </message>
    <message>
      <source>Received</source>
      <translation>Teslim alındı</translation>
    </message>
    <message>
      <source>Sell by</source>
      <translation>Son satış</translation>
    </message>
    <message>
      <source>Move Delivery</source>
      <translation>Teslimatı Taşı</translation>
    </message>
    <message>
      <source>The date that was promised stays on record.</source>
      <translation>Söz verilen tarih kayıtta kalır.</translation>
    </message>
    <message>
      <source>Now expected</source>
      <translation>Şimdi beklenen</translation>
    </message>
    <message>
      <source>moving a delivery</source>
      <translation>teslimat taşıma</translation>
    </message>
    <message>
      <source>cancelling a delivery</source>
      <translation>teslimat iptali</translation>
    </message>
    <message>
      <source>Deliveries cancelled: {count:,}. Undo brings them back.</source>
      <translation>İptal edilen teslimatlar: {count:,}. Geri Al onları geri getirir.</translation>
    </message>
    <message>
      <source>Search orders</source>
      <translation>Siparişlerde ara</translation>
    </message>
    <message>
      <source>Lines shown</source>
      <translation>Gösterilen satırlar</translation>
    </message>
    <message>
      <source>The average of the last {count} periods.</source>
      <translation>Son {count} dönemin ortalaması.</translation>
    </message>
    <message>
      <source>The average of the next {count} periods.</source>
      <translation>Sonraki {count} dönemin ortalaması.</translation>
    </message>
    <message>
      <source>Counted stock</source>
      <translation>Sayılan stok</translation>
    </message>
    <message>
      <source>Type or paste the units on hand. A backlog is a number below zero.</source>
      <translation>Eldeki adedi yazın veya yapıştırın. Bekleyen talep negatif sayıyla girilir.</translation>
    </message>
    <message>
      <source>The open orders that arrive no later than an order placed now.</source>
      <translation>Şimdi verilecek bir siparişten daha geç gelmeyen açık siparişler.</translation>
    </message>
    <message>
      <source>How long the free stock and all open orders last at that forecast, without a new order.</source>
      <translation>Yeni sipariş olmadan, serbest stokun ve tüm açık siparişlerin bu tahminle ne kadar yeteceği.</translation>
    </message>
    <message>
      <source>Order if stock and orders come to this or less. Between dates, that is an extra order.</source>
      <translation>Stok ve siparişler toplamı buna eşit ya da daha azsa sipariş verin. Tarihler arasında bu bir ek sipariştir.</translation>
    </message>
    <message>
      <source>The position to reach with an order.</source>
      <translation>Siparişle ulaşılacak pozisyon.</translation>
    </message>
    <message>
      <source>Type over it to order another quantity. Delete brings the proposal back.</source>
      <translation>Başka bir miktar için üzerine yazın. Silince öneri geri gelir.</translation>
    </message>
    <message>
      <source>At this quantity.</source>
      <translation>Bu miktarda.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Not</translation>
    </message>
    <message>
      <source>Sold per {unit}</source>
      <translation>Satış / {unit}</translation>
    </message>
    <message>
      <source>Forecast per {unit}</source>
      <translation>Tahmin / {unit}</translation>
    </message>
    <message>
      <source>Cover, {unit}</source>
      <translation>Yeterlilik, {unit}</translation>
    </message>
    <message>
      <source>Item “{item}” has no plan: {cause}</source>
      <translation>“{item}” ürününün planı yok: {cause}</translation>
    </message>
    <message>
      <source>stock count</source>
      <translation>stok sayımı</translation>
    </message>
    <message>
      <source>order quantity</source>
      <translation>sipariş miktarı</translation>
    </message>
    <message>
      <source>Typed in place of {proposed:,}</source>
      <translation>{proposed:,} yerine girildi</translation>
    </message>
    <message>
      <source>{reason}; the plan says {advised:,}</source>
      <translation>{reason}; plana göre {advised:,}</translation>
    </message>
    <message>
      <source>Being planned…</source>
      <translation>Planlanıyor…</translation>
    </message>
    <message>
      <source>Not planned yet</source>
      <translation>Henüz planlanmadı</translation>
    </message>
    <message>
      <source>Extra order, arrives {date}</source>
      <translation>Ek sipariş, teslimat {date}</translation>
    </message>
    <message>
      <source>Arrives at once</source>
      <translation>Hemen gelir</translation>
    </message>
    <message>
      <source>Arrives {date}</source>
      <translation>Teslimat: {date}</translation>
    </message>
    <message>
      <source>No transfer ahead</source>
      <translation>İleride transfer yok</translation>
    </message>
    <message>
      <source>No order ahead</source>
      <translation>İleride sipariş yok</translation>
    </message>
    <message>
      <source>Next transfer about {date}</source>
      <translation>Sonraki transfer yaklaşık {date}</translation>
    </message>
    <message>
      <source>Next order {date}</source>
      <translation>Sonraki sipariş: {date}</translation>
    </message>
    <message>
      <source>Next order about {date}</source>
      <translation>Sonraki sipariş: {date} civarı</translation>
    </message>
    <message>
      <source>To order</source>
      <translation>Verilecek</translation>
    </message>
    <message>
      <source>Count the stock, and place this period's orders</source>
      <translation>Stoku sayın ve bu dönemin siparişlerini verin</translation>
    </message>
    <message>
      <source>Transfers</source>
      <translation>Transferler</translation>
    </message>
    <message>
      <source>What goes from the warehouse to the stores</source>
      <translation>Depodan mağazalara ne gidiyor</translation>
    </message>
    <message>
      <source>On its way</source>
      <translation>Yolda</translation>
    </message>
    <message>
      <source>Receive, move or cancel deliveries</source>
      <translation>Teslimatları alın, taşıyın veya iptal edin</translation>
    </message>
    <message>
      <source>Placed</source>
      <translation>Verilenler</translation>
    </message>
    <message>
      <source>All purchase orders, to save or send again</source>
      <translation>Kaydetmek veya yeniden göndermek için tüm satın alma siparişleri</translation>
    </message>
    <message>
      <source>The pick list could not be printed.</source>
      <translation>Toplama listesi yazdırılamadı.</translation>
    </message>
    <message>
      <source>PDF file</source>
      <translation>PDF dosyası</translation>
    </message>
    <message>
      <source>Save Pick List</source>
      <translation>Toplama Listesini Kaydet</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>Kaydedildi: {path}</translation>
    </message>
    <message>
      <source>Purchase orders</source>
      <translation>Satın alma siparişleri</translation>
    </message>
    <message>
      <source>Lead times</source>
      <translation>Tedarik süreleri</translation>
    </message>
    <message>
      <source>Save purchase order…</source>
      <translation>Siparişi kaydet…</translation>
    </message>
    <message>
      <source>From the deliveries that were received.</source>
      <translation>Alınan teslimatlara göre.</translation>
    </message>
    <message>
      <source>Assumed, {unit}</source>
      <translation>Varsayılan, {unit}</translation>
    </message>
    <message>
      <source>Real, {unit}</source>
      <translation>Gerçek, {unit}</translation>
    </message>
    <message>
      <source>Partly received</source>
      <translation>Kısmen alındı</translation>
    </message>
    <message>
      <source>Cancelled</source>
      <translation>İptal edildi</translation>
    </message>
    <message>
      <source>Purchase orders carry your name and address. The budget holds for each period's orders.</source>
      <translation>Satın alma siparişlerinde adınız ve adresiniz yer alır. Bütçe her dönemin siparişleri için geçerlidir.</translation>
    </message>
    <message>
      <source>Firm and Budget</source>
      <translation>Firma ve Bütçe</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Bütçe</translation>
    </message>
    <message>
      <source>firm and budget</source>
      <translation>firma ve bütçe</translation>
    </message>
    <message>
      <source>Your firm</source>
      <translation>Firmanız</translation>
    </message>
    <message>
      <source>Save Purchase Order</source>
      <translation>Satın Alma Siparişini Kaydet</translation>
    </message>
    <message>
      <source>The supplier</source>
      <translation>Tedarikçi</translation>
    </message>
    <message>
      <source>Import into {system}</source>
      <translation>{system} içine aktarım</translation>
    </message>
    <message>
      <source>Meant for</source>
      <translation>Kimin için</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Dil</translation>
    </message>
    <message>
      <source>A supplier has no address. Give it under Items, Suppliers.</source>
      <translation>Bir tedarikçinin adresi yok. Ürünler, Tedarikçiler altında girin.</translation>
    </message>
    <message>
      <source>Unit of the quantities</source>
      <translation>Miktarların birimi</translation>
    </message>
    <message>
      <source>All suppliers</source>
      <translation>Tüm tedarikçiler</translation>
    </message>
    <message>
      <source>Stock counts and orders</source>
      <translation>Stok sayımları ve siparişler</translation>
    </message>
    <message>
      <source>Type or paste counted stock, and type over any quantity that you want to change.</source>
      <translation>Sayılan stoku yazın veya yapıştırın; değiştirmek istediğiniz miktarın üzerine yazın.</translation>
    </message>
    <message>
      <source>My counts include the deliveries due in this period</source>
      <translation>Sayımlarıma bu dönem beklenen teslimatlar dahil</translation>
    </message>
    <message>
      <source>This closes those open orders for the items you count, so that they do not count twice.</source>
      <translation>Saydığınız ürünlerin o açık siparişleri kapatılır; böylece iki kez sayılmazlar.</translation>
    </message>
    <message>
      <source>Promised dates…</source>
      <translation>Taahhütler…</translation>
    </message>
    <message>
      <source>When the period is over: enter its demand, and move on to the next.</source>
      <translation>Dönem bitince talebini girin ve sonraki döneme geçin.</translation>
    </message>
    <message>
      <source>Roll forward…</source>
      <translation>Dönemi devret…</translation>
    </message>
    <message>
      <source>Firm and budget…</source>
      <translation>Firma ve bütçe…</translation>
    </message>
    <message>
      <source>Print order sheet…</source>
      <translation>Sipariş listesini yazdır…</translation>
    </message>
    <message>
      <source>This period is over: choose Update before you order.</source>
      <translation>Bu dönem bitti: sipariş vermeden önce Güncelle'yi seçin.</translation>
    </message>
    <message>
      <source>This period is over: roll forward before you enter today's count.</source>
      <translation>Bu dönem bitti: bugünkü sayımı girmeden önce dönemi devredin.</translation>
    </message>
    <message>
      <source>Orders for {date}: {policy}</source>
      <translation>{date} siparişleri: {policy}</translation>
    </message>
    <message>
      <source>Place {count:,} orders</source>
      <translation>{count:,} siparişi ver</translation>
    </message>
    <message>
      <source>Place order</source>
      <translation>Siparişi ver</translation>
    </message>
    <message>
      <source>Items to order: {count:,}. Units: {units:,}.</source>
      <translation>Sipariş edilecek ürün: {count:,}. Adet: {units:,}.</translation>
    </message>
    <message>
      <source>Value: {value}.</source>
      <translation>Tutar: {value}.</translation>
    </message>
    <message>
      <source>Minimum: {amount}.</source>
      <translation>Asgari: {amount}.</translation>
    </message>
    <message>
      <source>Load: {load} of {most}.</source>
      <translation>Yük: {load} / {most}.</translation>
    </message>
    <message>
      <source>Budget not yet spent: {amount}.</source>
      <translation>Harcanmamış bütçe: {amount}.</translation>
    </message>
    <message>
      <source>Of those, not listed above: {count:,}.</source>
      <translation>Bunlardan yukarıda listelenmeyen: {count:,}.</translation>
    </message>
    <message>
      <source>{orders} was placed in this period already.</source>
      <translation>{orders} bu dönem zaten verildi.</translation>
    </message>
    <message>
      <source>Place the order all the same?</source>
      <translation>Sipariş yine de verilsin mi?</translation>
    </message>
    <message>
      <source>Nothing was placed.</source>
      <translation>Hiçbir sipariş verilmedi.</translation>
    </message>
    <message>
      <source>placing orders</source>
      <translation>sipariş verme</translation>
    </message>
    <message>
      <source>Placed {orders}.</source>
      <translation>Verildi: {orders}.</translation>
    </message>
    <message>
      <source>Send now</source>
      <translation>Şimdi gönder</translation>
    </message>
    <message>
      <source>Type over it to send another quantity. Delete brings the proposal back.</source>
      <translation>Başka bir miktar göndermek için üzerine yazın. Delete tuşu öneriyi geri getirir.</translation>
    </message>
    <message>
      <source>At the warehouse</source>
      <translation>Depodaki stok</translation>
    </message>
    <message>
      <source>Its free stock, with deliveries due in this period.</source>
      <translation>Serbest stoku ve bu dönem gelecek teslimatlar.</translation>
    </message>
    <message>
      <source>To send</source>
      <translation>Gönderilecekler</translation>
    </message>
    <message>
      <source>Print pick list…</source>
      <translation>Toplama listesini yazdır…</translation>
    </message>
    <message>
      <source>Save pick list…</source>
      <translation>Toplama listesini kaydet…</translation>
    </message>
    <message>
      <source>Warehouse and stores…</source>
      <translation>Depo ve mağazalar…</translation>
    </message>
    <message>
      <source>All stores</source>
      <translation>Tüm mağazalar</translation>
    </message>
    <message>
      <source>Transfers for {date}</source>
      <translation>{date} transferleri</translation>
    </message>
    <message>
      <source>Send {count:,} transfers</source>
      <translation>{count:,} transferi gönder</translation>
    </message>
    <message>
      <source>Send transfer</source>
      <translation>Transferi gönder</translation>
    </message>
    <message>
      <source>Lines to send: {count:,}. Units: {units:,}.</source>
      <translation>Gönderilecek satır: {count:,}. Adet: {units:,}.</translation>
    </message>
    <message>
      <source>Sent in this period: {numbers}.</source>
      <translation>Bu dönem gönderilenler: {numbers}.</translation>
    </message>
    <message>
      <source>The warehouse's stock has not been counted. Enter it under To order: {ids}</source>
      <translation>Deponun stoku sayılmamış. Verilecek sekmesinde girin: {ids}</translation>
    </message>
    <message>
      <source>Short at the warehouse, and shared where it saves most: {ids}</source>
      <translation>Depoda yetmiyor; en çok kazandırdığı yere paylaştırıldı: {ids}</translation>
    </message>
    <message>
      <source>A delivery that may be late can be sent on once it is received: {ids}</source>
      <translation>Geç kalabilecek bir teslimat, teslim alındıktan sonra gönderilebilir: {ids}</translation>
    </message>
    <message>
      <source>A purchase that arrives at once can be sent on as soon as it is placed.</source>
      <translation>Hemen gelen bir alım, siparişi verilir verilmez mağazalara gönderilebilir.</translation>
    </message>
    <message>
      <source>Send the transfers all the same?</source>
      <translation>Transferler yine de gönderilsin mi?</translation>
    </message>
    <message>
      <source>Send</source>
      <translation>Gönder</translation>
    </message>
    <message>
      <source>Nothing was sent.</source>
      <translation>Hiçbir şey gönderilmedi.</translation>
    </message>
    <message>
      <source>sending transfers</source>
      <translation>transfer gönderme</translation>
    </message>
    <message>
      <source>Sent {transfers}.</source>
      <translation>Gönderildi: {transfers}.</translation>
    </message>
    <message>
      <source>Why this quantity</source>
      <translation>Neden bu miktar</translation>
    </message>
    <message>
      <source>Parts of the quantity</source>
      <translation>Miktarın dökümü</translation>
    </message>
    <message>
      <source>Why {quantity:,} of {item}</source>
      <translation>{item} için neden {quantity:,}</translation>
    </message>
    <message>
      <source>Why no more of {item}</source>
      <translation>{item} için neden daha fazla değil</translation>
    </message>
    <message>
      <source>Why no order for {item}</source>
      <translation>{item} için neden sipariş yok</translation>
    </message>
    <message>
      <source>Ordering {typed:,} in place of {proposed:,} is expected to cost {amount} more.</source>
      <translation>{proposed:,} yerine {typed:,} sipariş etmenin {amount} daha pahalıya gelmesi beklenir.</translation>
    </message>
    <message>
      <source>Ordering {typed:,} in place of {proposed:,} is expected to save {amount}.</source>
      <translation>{proposed:,} yerine {typed:,} sipariş etmenin {amount} kazandırması beklenir.</translation>
    </message>
    <message>
      <source>The chance that stock lasts until the next order can arrive goes from {before} to {after}.</source>
      <translation>Stokun sonraki sipariş gelebilene kadar yetme olasılığı {before} iken {after} olur.</translation>
    </message>
    <message>
      <source>Stock against service, estimated</source>
      <translation>Hizmete karşı stok, yaklaşık</translation>
    </message>
    <message>
      <source>At the end of each period</source>
      <translation>Her dönemin sonunda</translation>
    </message>
    <message>
      <source>{figure}, average</source>
      <translation>{figure}, ortalama</translation>
    </message>
    <message>
      <source>Compare the Catalogue</source>
      <translation>Kataloğu Karşılaştır</translation>
    </message>
    <message>
      <source>More lead time, {unit}</source>
      <translation>Ek tedarik süresi, {unit}</translation>
    </message>
    <message>
      <source>More demand, %</source>
      <translation>Ek talep, %</translation>
    </message>
    <message>
      <source>Plan this</source>
      <translation>Bunu planla</translation>
    </message>
    <message>
      <source>Saved scenario…</source>
      <translation>Kayıtlı senaryo…</translation>
    </message>
    <message>
      <source>Changed</source>
      <translation>Değişmiş</translation>
    </message>
    <message>
      <source>The two differ in their items or their length, so the totals are not like for like.</source>
      <translation>İkisinin ürünleri veya uzunluğu farklı; toplamlar birebir karşılaştırılamaz.</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Fark</translation>
    </message>
    <message>
      <source>Stock or Service Goal</source>
      <translation>Stok veya Hizmet Amacı</translation>
    </message>
    <message>
      <source>Take out of stock, %</source>
      <translation>Stoktan azaltılacak pay, %</translation>
    </message>
    <message>
      <source>Reach an overall fill rate of, %</source>
      <translation>Ulaşılacak genel karşılama oranı, %</translation>
    </message>
    <message>
      <source>Share of stock</source>
      <translation>Stok payı</translation>
    </message>
    <message>
      <source>Overall fill rate</source>
      <translation>Genel karşılama oranı</translation>
    </message>
    <message>
      <source>Let no item fall below, %</source>
      <translation>Hiçbir ürün bunun altına düşmesin, %</translation>
    </message>
    <message>
      <source>Lowest target</source>
      <translation>En düşük hedef</translation>
    </message>
    <message>
      <source>It holds for each item's target, and for its own fill rate.</source>
      <translation>Her ürünün hedefi ve kendi karşılama oranı için geçerlidir.</translation>
    </message>
    <message>
      <source>Find targets</source>
      <translation>Hedefleri bul</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Etki</translation>
    </message>
    <message>
      <source>Changed targets</source>
      <translation>Değişen hedefler</translation>
    </message>
    <message>
      <source>Restock plans every item at several service targets, and gives each the one that serves the goal best. Nothing changes until you apply it.</source>
      <translation>Restock her ürünü birkaç hizmet hedefiyle planlar ve her birine amaca en uygun olanı verir. Siz uygulayana kadar hiçbir şey değişmez.</translation>
    </message>
    <message>
      <source>Stock and fill rates are expected ones, from each item's first possible delivery to the end of its forecast. Stock falls as it is sold.</source>
      <translation>Stok ve karşılama oranları, her ürünün olası ilk teslimatından tahmininin sonuna kadar beklenen değerlerdir. Stok satıldıkça azalır.</translation>
    </message>
    <message>
      <source>Items whose new target overrules their shortage cost: {count:,}.</source>
      <translation>Yeni hedefi stoksuzluk maliyetinin önüne geçen ürünler: {count:,}.</translation>
    </message>
    <message>
      <source>New targets: {count:,}. Stock: {change}. Fill rate: from {before} to {after}.</source>
      <translation>Yeni hedefler: {count:,}. Stok: {change}. Karşılama oranı: {before} iken {after}.</translation>
    </message>
    <message>
      <source>The present targets meet the goal.</source>
      <translation>Şimdiki hedefler amacı karşılıyor.</translation>
    </message>
    <message>
      <source>Targets alone cannot take out so much: the rest is there already, comes from order sizes, or needs lower targets than you allow.</source>
      <translation>Yalnızca hedeflerle bu kadar azaltılamaz: kalanı zaten elde, sipariş büyüklüklerinden geliyor ya da izin verdiğinizden düşük hedefler gerektiriyor.</translation>
    </message>
    <message>
      <source>Targets alone cannot reach it: order dates, order sizes or very uneven demand stand in the way.</source>
      <translation>Yalnızca hedeflerle ulaşılamaz: sipariş tarihleri, sipariş büyüklükleri ya da çok düzensiz talep engel oluyor.</translation>
    </message>
    <message>
      <source>With the new targets</source>
      <translation>Yeni hedeflerle</translation>
    </message>
    <message>
      <source>With {target} for all</source>
      <translation>Hepsine {target} ile</translation>
    </message>
    <message>
      <source>Average stock value</source>
      <translation>Ortalama stok değeri</translation>
    </message>
    <message>
      <source>Average units in stock</source>
      <translation>Stoktaki ortalama birim</translation>
    </message>
    <message>
      <source>Fill rate, by units</source>
      <translation>Karşılama oranı, adede göre</translation>
    </message>
    <message>
      <source>Fill rate, by value</source>
      <translation>Karşılama oranı, değere göre</translation>
    </message>
    <message>
      <source>Ordering and holding cost, {length}</source>
      <translation>Sipariş ve elde tutma maliyeti, {length}</translation>
    </message>
    <message>
      <source>Target now</source>
      <translation>Şimdiki hedef</translation>
    </message>
    <message>
      <source>New target</source>
      <translation>Yeni hedef</translation>
    </message>
    <message>
      <source>Fill rate now</source>
      <translation>Şimdiki karşılama</translation>
    </message>
    <message>
      <source>New fill rate</source>
      <translation>Yeni karşılama</translation>
    </message>
    <message>
      <source>Average stock now</source>
      <translation>Şimdiki ortalama stok</translation>
    </message>
    <message>
      <source>New average stock</source>
      <translation>Yeni ortalama stok</translation>
    </message>
    <message>
      <source>new targets</source>
      <translation>yeni hedefler</translation>
    </message>
    <message>
      <source>New targets: {count:,}.</source>
      <translation>Yeni hedefler: {count:,}.</translation>
    </message>
    <message>
      <source>{share} in stock</source>
      <translation>{share} stokta</translation>
    </message>
    <message>
      <source>{share} fill rate</source>
      <translation>{share} karşılama</translation>
    </message>
    <message>
      <source>Compare…</source>
      <translation>Karşılaştır…</translation>
    </message>
    <message>
      <source>With a saved scenario, a longer lead time or more demand</source>
      <translation>Kayıtlı bir senaryoyla, daha uzun tedarik süresiyle veya daha çok taleple</translation>
    </message>
    <message>
      <source>Backtest…</source>
      <translation>Geriye dönük test…</translation>
    </message>
    <message>
      <source>Stock or service goal…</source>
      <translation>Stok veya hizmet amacı…</translation>
    </message>
    <message>
      <source>Take a share out of stock, or reach an overall fill rate, with the least harm</source>
      <translation>En az zararla stoku belli bir oranda azaltın ya da genel bir karşılama oranına ulaşın</translation>
    </message>
    <message>
      <source>Targets by class…</source>
      <translation>Sınıfa göre hedefler…</translation>
    </message>
    <message>
      <source>Print this page…</source>
      <translation>Bu sayfayı yazdır…</translation>
    </message>
    <message>
      <source>{some:,} of {all:,} items planned</source>
      <translation>Planlanan ürün: {some:,} / {all:,}</translation>
    </message>
    <message>
      <source>Items: {count:,}, of which {own:,} have another policy</source>
      <translation>Ürün: {count:,}; bunlardan {own:,} tanesinin politikası farklı</translation>
    </message>
    <message>
      <source>Class A makes up the first 80% of the value of demand, B the next 15% and C the rest. A class that you leave blank keeps its targets.</source>
      <translation>A sınıfı talep değerinin ilk %80'ini, B sonraki %15'ini, C kalanını oluşturur. Boş bıraktığınız sınıfın hedefleri korunur.</translation>
    </message>
    <message>
      <source>Targets by Class</source>
      <translation>Sınıfa Göre Hedefler</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Hedef</translation>
    </message>
    <message>
      <source>Class {name} ({count:,} items), %</source>
      <translation>{name} sınıfı ({count:,} ürün), %</translation>
    </message>
    <message>
      <source>targets by class</source>
      <translation>sınıfa göre hedefler</translation>
    </message>
    <message>
      <source>now {target}</source>
      <translation>şimdi {target}</translation>
    </message>
    <message>
      <source>now {lowest} to {highest}</source>
      <translation>şimdi {lowest} ile {highest} arası</translation>
    </message>
    <message>
      <source>&amp;Roll Forward…</source>
      <translation>Dönemi &amp;Devret…</translation>
    </message>
    <message>
      <source>Enter this period's demand and orders, and move on to the next period</source>
      <translation>Bu dönemin talebini ve siparişlerini girip sonraki döneme geçin</translation>
    </message>
    <message>
      <source>&amp;Backtest…</source>
      <translation>&amp;Geriye Dönük Test…</translation>
    </message>
    <message>
      <source>See what each policy would have cost on your own past sales</source>
      <translation>Her politikanın kendi geçmiş satışlarınızda neye mal olacağını görün</translation>
    </message>
    <message>
      <source>Promised &amp;Dates…</source>
      <translation>&amp;Taahhüt Edilen Tarihler…</translation>
    </message>
    <message>
      <source>See which promised order dates would move, and what keeping them costs</source>
      <translation>Taahhüt edilen hangi sipariş tarihlerinin değişeceğini ve bunları korumanın maliyetini görün</translation>
    </message>
    <message>
      <source>Backtest</source>
      <translation>Geriye dönük test</translation>
    </message>
    <message>
      <source>Periods to run again</source>
      <translation>Yeniden oynatılacak dönemler</translation>
    </message>
    <message>
      <source>Keep order dates for</source>
      <translation>Sipariş tarihlerini koruma süresi</translation>
    </message>
    <message>
      <source>Use fixed dates only there</source>
      <translation>Sabit tarihleri yalnız orada kullan</translation>
    </message>
    <message>
      <source>All policies</source>
      <translation>Tüm politikalar</translation>
    </message>
    <message>
      <source>Min-max only (quicker)</source>
      <translation>Yalnızca min-maks (hızlı)</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Çalıştır</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Kaydet…</translation>
    </message>
    <message>
      <source>Each period is forecast and planned from its own past alone, beside a rule of thumb: a moving average with safety stock.</source>
      <translation>Her dönem yalnızca kendi geçmişinden tahmin edilip planlanır ve pratik bir kuralla karşılaştırılır: emniyet stoklu hareketli ortalama.</translation>
    </message>
    <message>
      <source>Results by policy</source>
      <translation>Politikaya göre sonuçlar</translation>
    </message>
    <message>
      <source>Running cost by item</source>
      <translation>Ürüne göre işletme maliyeti</translation>
    </message>
    <message>
      <source>Running cost so far</source>
      <translation>Birikimli işletme maliyeti</translation>
    </message>
    <message>
      <source>Run the last</source>
      <translation>Son</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>İptal</translation>
    </message>
    <message>
      <source>The backtest was cancelled.</source>
      <translation>Geriye dönük test iptal edildi.</translation>
    </message>
    <message>
      <source>Left out: {ids}. {cause}</source>
      <translation>Dışarıda kalanlar: {ids}. {cause}</translation>
    </message>
    <message>
      <source>Switch to {policy}</source>
      <translation>Şuna geç: {policy}</translation>
    </message>
    <message>
      <source>All items are now ordered by: {policy}.</source>
      <translation>Artık tüm ürünlerin sipariş politikası: {policy}.</translation>
    </message>
    <message>
      <source>Each supplier, and each item without one, now has its suggested policy.</source>
      <translation>Her tedarikçi ve tedarikçisiz her ürün artık önerilen politikasını kullanıyor.</translation>
    </message>
    <message>
      <source>Save Backtest</source>
      <translation>Geriye Dönük Testi Kaydet</translation>
    </message>
    <message>
      <source>You pasted {rows:,} rows, but the list has only {room:,} from here. Start higher up, or paste ids beside the figures.</source>
      <translation>{rows:,} satır yapıştırdınız, ancak listede buradan sonra yalnızca {room:,} satır var. Daha yukarıdan başlayın veya sayıların yanında kodları da yapıştırın.</translation>
    </message>
    <message>
      <source>Left out, as no item has these ids: {ids}</source>
      <translation>Şu kodlarda ürün olmadığı için alınmadı: {ids}</translation>
    </message>
    <message>
      <source>Item “{item}”, {column}: {cause}</source>
      <translation>“{item}” ürünü, {column}: {cause}</translation>
    </message>
    <message>
      <source>Promised Dates</source>
      <translation>Taahhüt Edilen Tarihler</translation>
    </message>
    <message>
      <source>Dates that would move</source>
      <translation>Değişecek tarihler</translation>
    </message>
    <message>
      <source>Would drop</source>
      <translation>Çıkacak</translation>
    </message>
    <message>
      <source>Would add</source>
      <translation>Eklenecek</translation>
    </message>
    <message>
      <source>Cost of keeping</source>
      <translation>Koruma maliyeti</translation>
    </message>
    <message>
      <source>Promises checked</source>
      <translation>Denetlenen taahhütler</translation>
    </message>
    <message>
      <source>Release selected</source>
      <translation>Seçilenleri serbest bırak</translation>
    </message>
    <message>
      <source>Release all</source>
      <translation>Tümünü serbest bırak</translation>
    </message>
    <message>
      <source>Promised dates stay as they are while levels follow the stock. Listed here are those that a free plan would move. Releasing them can be undone.</source>
      <translation>Taahhüt edilen tarihler değişmez, düzeyler ise stoka göre güncellenir. Burada, serbest bir planın değiştireceği tarihler listelenir. Serbest bırakma geri alınabilir.</translation>
    </message>
    <message>
      <source>Planning without the promises…</source>
      <translation>Taahhütler olmadan planlanıyor…</translation>
    </message>
    <message>
      <source>No order dates are promised. Rolling forward makes such promises.</source>
      <translation>Taahhüt edilmiş sipariş tarihi yok. Taahhütler dönem devredilirken oluşur.</translation>
    </message>
    <message>
      <source>{policy}: no promised date would move, so keeping them costs nothing.</source>
      <translation>{policy}: taahhüt edilen hiçbir tarih değişmiyor; korumanın maliyeti yok.</translation>
    </message>
    <message>
      <source>{policy}: dates would move on {count:,} of {total:,} calendars. Keeping them costs {cost}.</source>
      <translation>{policy}: {total:,} takvimden {count:,} tanesinde tarihler değişirdi. Korumanın maliyeti {cost}.</translation>
    </message>
    <message>
      <source>Items of supplier {name}</source>
      <translation>{name} tedarikçisinin ürünleri</translation>
    </message>
    <message>
      <source>release of dates</source>
      <translation>tarihleri serbest bırakma</translation>
    </message>
    <message>
      <source>Roll Forward</source>
      <translation>Dönemi Devret</translation>
    </message>
    <message>
      <source>Demand and orders</source>
      <translation>Talep ve siparişler</translation>
    </message>
    <message>
      <source>Keep the horizon's length, by repeating its last period</source>
      <translation>Son dönemi yineleyerek plan ufkunun uzunluğunu koru</translation>
    </message>
    <message>
      <source>What happened in {date}?</source>
      <translation>{date} içinde ne oldu?</translation>
    </message>
    <message>
      <source>What happened in the period from {date}?</source>
      <translation>{date} tarihinde başlayan dönemde ne oldu?</translation>
    </message>
    <message>
      <source>Type or paste the actual demand: a column, or ids and figures side by side. Change what was delivered if it came short or late.</source>
      <translation>Gerçekleşen talebi yazın veya yapıştırın: bir sütun ya da yan yana kodlar ve rakamlar. Eksik veya geç geldiyse teslim edileni değiştirin.</translation>
    </message>
    <message>
      <source>These dates stay as promised. Their levels are refreshed.</source>
      <translation>Bu tarihler taahhüt edildiği gibi kalır. Düzeyleri yenilenir.</translation>
    </message>
    <message>
      <source>Read sales from a file…</source>
      <translation>Satışları dosyadan oku…</translation>
    </message>
    <message>
      <source>Roll forward</source>
      <translation>Dönemi devret</translation>
    </message>
    <message>
      <source>Read Sales</source>
      <translation>Satışları Oku</translation>
    </message>
    <message>
      <source>Spreadsheets</source>
      <translation>Tablolar</translation>
    </message>
    <message>
      <source>The forecasts are made again from the sales, and keep their length.</source>
      <translation>Tahminler satışlardan yeniden yapılır ve uzunluklarını korur.</translation>
    </message>
    <message>
      <source>Period 2 becomes period 1.</source>
      <translation>Dönem 2, dönem 1 olur.</translation>
    </message>
    <message>
      <source>The plans will run to {date}. Import a new forecast when you have one.</source>
      <translation>Planların son dönemi {date} olacak. Yeni tahmininiz olduğunda içe aktarın.</translation>
    </message>
    <message>
      <source>The plans will run to {date}. Import a longer forecast to see further.</source>
      <translation>Planların son dönemi {date} olacak. Daha ilerisini görmek için daha uzun bir tahmin içe aktarın.</translation>
    </message>
    <message>
      <source>These items have no forecast left, and repeat their last: {ids}</source>
      <translation>Şu ürünlerin tahmini bitti; son değerleri yinelenecek: {ids}</translation>
    </message>
    <message>
      <source>Rolling forward as soon as all items are planned…</source>
      <translation>Tüm ürünler planlanır planlanmaz dönem devredilecek…</translation>
    </message>
    <message>
      <source>The last roll took in these very sales.</source>
      <translation>Son devirde de aynı satışlar alınmıştı.</translation>
    </message>
    <message>
      <source>Roll forward only if they are another period's.</source>
      <translation>Yalnızca başka bir dönemin satışlarıysa devredin.</translation>
    </message>
    <message>
      <source>These orders were advised, but not placed: {orders}</source>
      <translation>Şu siparişler önerildi, ancak verilmedi: {orders}</translation>
    </message>
    <message>
      <source>Only orders that were placed are booked. For other quantities, cancel and use the Orders page.</source>
      <translation>Yalnızca verilen siparişler işlenir. Başka miktarlar için iptal edip Siparişler sayfasını kullanın.</translation>
    </message>
    <message>
      <source>I ordered these</source>
      <translation>Bunları sipariş ettim</translation>
    </message>
    <message>
      <source>I did not order</source>
      <translation>Sipariş vermedim</translation>
    </message>
    <message>
      <source>Transfers to these were advised, but not sent: {ids}</source>
      <translation>Şunlara transfer önerildi, ama gönderilmedi: {ids}</translation>
    </message>
    <message>
      <source>Only sent transfers are booked. For other quantities, cancel and use the Orders page.</source>
      <translation>Yalnızca gönderilen transferler kayda geçer. Başka miktarlar için iptal edip Siparişler sayfasını kullanın.</translation>
    </message>
    <message>
      <source>I sent these</source>
      <translation>Bunları gönderdim</translation>
    </message>
    <message>
      <source>I did not send</source>
      <translation>Göndermedim</translation>
    </message>
    <message>
      <source>These items have no actual demand: {ids}</source>
      <translation>Şu ürünlerin gerçekleşen talebi girilmedi: {ids}</translation>
    </message>
    <message>
      <source>If it is not known, their stock falls by the forecast until you next count it.</source>
      <translation>Bilinmiyorsa, bir sonraki sayıma kadar stokları tahmin kadar düşülür.</translation>
    </message>
    <message>
      <source>Nothing sold</source>
      <translation>Satış olmadı</translation>
    </message>
    <message>
      <source>roll forward</source>
      <translation>dönem devri</translation>
    </message>
    <message>
      <source>Rolled forward. The plans now start with {date}.</source>
      <translation>Dönem devredildi. Planların ilk dönemi artık {date}.</translation>
    </message>
    <message>
      <source>Promised Dates, in the Plan menu, shows what keeping the dates costs.</source>
      <translation>Tarihleri korumanın maliyetini Plan menüsündeki Taahhüt Edilen Tarihler gösterir.</translation>
    </message>
    <message>
      <source>Stock before</source>
      <translation>Önceki stok</translation>
    </message>
    <message>
      <source>Stock at the start of the period.</source>
      <translation>Dönem başındaki stok.</translation>
    </message>
    <message>
      <source>The demand that was expected.</source>
      <translation>Beklenmiş olan talep.</translation>
    </message>
    <message>
      <source>Actual demand</source>
      <translation>Gerçekleşen talep</translation>
    </message>
    <message>
      <source>Units asked for in the period, including those that you could not supply.</source>
      <translation>Karşılayamadıklarınız da dahil, dönemde istenen adet.</translation>
    </message>
    <message>
      <source>Delivered</source>
      <translation>Teslim alınan</translation>
    </message>
    <message>
      <source>What was due, in italics. Type what came if it was less: the rest is then a period late.</source>
      <translation>Beklenen miktar italiktir. Daha az geldiyse geleni yazın: kalanı bir dönem gecikmiş olur.</translation>
    </message>
    <message>
      <source>Ordered</source>
      <translation>Verilen sipariş</translation>
    </message>
    <message>
      <source>What you placed in the period, on the Orders page.</source>
      <translation>Bu dönem Siparişler sayfasında verdiğiniz miktar.</translation>
    </message>
    <message>
      <source>Stock after</source>
      <translation>Sonraki stok</translation>
    </message>
    <message>
      <source>Stock before, plus deliveries, less demand. Below zero it is a backlog.</source>
      <translation>Önceki stok artı teslimatlar eksi talep. Sıfırın altındaysa bekleyen taleptir.</translation>
    </message>
    <message>
      <source>Paste one row or one column of actual demand, without its dates.</source>
      <translation>Gerçekleşen talebi, tarihleri olmadan tek satır veya tek sütun olarak yapıştırın.</translation>
    </message>
    <message>
      <source>Figures past the last period were left out: {count:,}.</source>
      <translation>Son dönemi aşan {count:,} değer alınmadı.</translation>
    </message>
    <message>
      <source>a replay cannot skip it; type 0 if nothing sold</source>
      <translation>bu dönem atlanamaz; satış olmadıysa 0 yazın</translation>
    </message>
    <message>
      <source>actual demand</source>
      <translation>gerçekleşen talep</translation>
    </message>
    <message>
      <source>Actual demand, {date}: {cause}</source>
      <translation>Gerçekleşen talep, {date}: {cause}</translation>
    </message>
    <message>
      <source>{title} ({unit})</source>
      <translation>{title} ({unit})</translation>
    </message>
    <message>
      <source>{y} against {x}</source>
      <translation>{x} karşısında {y}</translation>
    </message>
    <message>
      <source>{name}: {value}</source>
      <translation>{name}: {value}</translation>
    </message>
    <message>
      <source>{policy}: nine times in ten, the running cost falls between {low} and {high}; half the time it is at most {median}.</source>
      <translation>{policy}: işletme maliyeti onda dokuz {low} ile {high} arasında kalır; yarı yarıya en çok {median} olur.</translation>
    </message>
    <message>
      <source>Chance of costing no more</source>
      <translation>Bu maliyeti aşmama olasılığı</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>Beklenen</translation>
    </message>
    <message>
      <source>From {runs:,} simulated runs. Forecast errors are taken as independent; real ones come in streaks, which widens the spread.</source>
      <translation>{runs:,} simülasyona dayanır. Tahmin hataları bağımsız sayılmıştır; gerçek hatalar art arda aynı yönde gelir ve aralığı genişletir.</translation>
    </message>
    <message>
      <source>{policy}: with demand {above} above forecast it costs {cost} and fills {fill} of demand, instead of {planned_cost} and {planned_fill}; {below} below, it costs {low_cost}.</source>
      <translation>{policy}: talep tahminin {above} üstündeyse maliyet {planned_cost} yerine {cost}, karşılama oranı {planned_fill} yerine {fill} olur; {below} altındaysa maliyet {low_cost} olur.</translation>
    </message>
    <message>
      <source>Demand against forecast</source>
      <translation>Tahmine göre talep</translation>
    </message>
    <message>
      <source>As forecast</source>
      <translation>Tahmindeki gibi</translation>
    </message>
    <message>
      <source>Today's tables are followed throughout, and nobody plans again.</source>
      <translation>Baştan sona bugünkü tablolar izlenir, yeniden planlama yapılmaz.</translation>
    </message>
    <message>
      <source>Type or paste actual demand, to see what each plan would have done with it.</source>
      <translation>Her planın ne sonuç vereceğini görmek için gerçekleşen talebi yazın veya yapıştırın.</translation>
    </message>
    <message>
      <source>{policy}: this demand would have cost {cost}, against {promised} expected, with {fill} of it served from stock.</source>
      <translation>{policy}: bu talebin maliyeti, beklenen {promised} yerine {cost} olurdu; stoktan karşılanan pay {fill}.</translation>
    </message>
    <message>
      <source>{policy}: {cost}, against {promised} expected, with {fill} served.</source>
      <translation>{policy}: beklenen {promised} yerine {cost}; karşılanan pay {fill}.</translation>
    </message>
    <message>
      <source>Closing stock (units)</source>
      <translation>Kalan stok (adet)</translation>
    </message>
    <message>
      <source>Measuring the forecast takes {needed} periods of actual demand, and this item has {count}.</source>
      <translation>Tahmini ölçmek için {needed} dönemlik gerçekleşen talep gerekir; bu üründe {count} dönem var.</translation>
    </message>
    <message>
      <source>Actual demand builds up as you roll forward. What you paste for a replay counts too.</source>
      <translation>Gerçekleşen talep, dönemleri devrettikçe birikir. Maliyetini görmek için yapıştırdığınız talep de sayılır.</translation>
    </message>
    <message>
      <source>Nothing was forecast for these periods, so the errors have no scale.</source>
      <translation>Bu dönemlerin tahmini sıfır olduğu için hatalar oranlanamıyor.</translation>
    </message>
    <message>
      <source>Over {count} periods, demand ran {bias} below the forecast.</source>
      <translation>{count} dönem boyunca talep, tahminin {bias} altında kaldı.</translation>
    </message>
    <message>
      <source>Over {count} periods, demand ran {bias} above the forecast.</source>
      <translation>{count} dönem boyunca talep, tahminin {bias} üstüne çıktı.</translation>
    </message>
    <message>
      <source>Its spread was {measured}.</source>
      <translation>Ölçülen sapma {measured}.</translation>
    </message>
    <message>
      <source>Its spread was {measured}, where the plans assumed {assumed}.</source>
      <translation>Planların varsaydığı sapma {assumed}, ölçülen ise {measured}.</translation>
    </message>
    <message>
      <source>The bias is too steady to be chance: correcting the forecast will help more than a wider spread.</source>
      <translation>Yanlılık rastlantı olamayacak kadar düzenli: tahmini düzeltmek, sapmayı büyütmekten daha yararlı olur.</translation>
    </message>
    <message>
      <source>So far, that bias could be chance.</source>
      <translation>Şimdilik bu yanlılık rastlantı olabilir.</translation>
    </message>
    <message>
      <source>Demand (units)</source>
      <translation>Talep (adet)</translation>
    </message>
    <message>
      <source>What would actual demand have cost?</source>
      <translation>Gerçekleşen talebin maliyeti ne olurdu?</translation>
    </message>
    <message>
      <source>How good has the forecast been?</source>
      <translation>Tahmin ne kadar isabetliydi?</translation>
    </message>
    <message>
      <source>What if the forecast is wrong?</source>
      <translation>Ya tahmin yanlışsa?</translation>
    </message>
    <message>
      <source>How far can the running cost stray?</source>
      <translation>İşletme maliyeti ne kadar sapabilir?</translation>
    </message>
    <message>
      <source>What if the order cost changes?</source>
      <translation>Ya sipariş maliyeti değişirse?</translation>
    </message>
    <message>
      <source>What if the shortage cost changes?</source>
      <translation>Ya stoksuzluk maliyeti değişirse?</translation>
    </message>
    <message>
      <source>What if demand is more or less certain?</source>
      <translation>Ya talebin belirsizliği değişirse?</translation>
    </message>
    <message>
      <source>What does better service cost?</source>
      <translation>Daha iyi hizmetin maliyeti ne?</translation>
    </message>
    <message>
      <source>What do fewer order dates cost?</source>
      <translation>Daha az sipariş tarihinin maliyeti ne?</translation>
    </message>
    <message>
      <source>The service target still holds at every point.</source>
      <translation>Hizmet hedefi her noktada geçerliliğini korur.</translation>
    </message>
    <message>
      <source>The spread is the standard deviation of demand as a share of the forecast.</source>
      <translation>Sapma, talebin standart sapmasının tahmine oranıdır.</translation>
    </message>
    <message>
      <source>Spread of demand</source>
      <translation>Talebin sapması</translation>
    </message>
    <message>
      <source>Target for the in-stock chance</source>
      <translation>Stokta bulunma olasılığı hedefi</translation>
    </message>
    <message>
      <source>Target for the fill rate</source>
      <translation>Karşılama oranı hedefi</translation>
    </message>
    <message>
      <source>Shortages carry no cost here, and targets that cannot be met are left out.</source>
      <translation>Burada stoksuzluğun maliyeti yoktur; tutturulamayan hedefler gösterilmez.</translation>
    </message>
    <message>
      <source>Too few service targets can be met to draw a curve.</source>
      <translation>Tutturulabilen hizmet hedefi sayısı eğri çizmeye yetmiyor.</translation>
    </message>
    <message>
      <source>{policy}: raising the target from {low} to {high} takes the cost from {start} to {end}.</source>
      <translation>{policy}: hedef {low} yerine {high} olursa maliyet {start} yerine {end} olur.</translation>
    </message>
    <message>
      <source>No calendar meets this item's terms.</source>
      <translation>Bu ürünün koşullarını sağlayan takvim yok.</translation>
    </message>
    <message>
      <source>{policy}: the cheapest number of dates is {count}, at a cost of {cost}.</source>
      <translation>{policy}: en ucuz tarih sayısı {count}; maliyeti {cost}.</translation>
    </message>
    <message>
      <source>{policy}: the cheapest number of dates is {count}; making do with {fewer} costs {extra} more.</source>
      <translation>{policy}: en ucuz tarih sayısı {count}; {fewer} tarihle yetinmek {extra} daha pahalı.</translation>
    </message>
    <message>
      <source>Min-max has no calendar, and is shown at its expected number of orders.</source>
      <translation>Min-maksın takvimi yoktur; beklenen sipariş sayısında gösterilir.</translation>
    </message>
    <message>
      <source>Number of order dates</source>
      <translation>Sipariş tarihi sayısı</translation>
    </message>
    <message>
      <source>This cost differs by period: all are scaled alike, and the axis shows their average.</source>
      <translation>Bu maliyet döneme göre değişiyor: hepsi aynı oranda ölçeklenir, eksen ortalamalarını gösterir.</translation>
    </message>
    <message>
      <source>The item could not be planned at any of these values.</source>
      <translation>Ürün bu değerlerin hiçbirinde planlanamadı.</translation>
    </message>
    <message>
      <source>{policy}: as this goes from {low} to {high}, the plan's cost goes from {start} to {end}.</source>
      <translation>{policy}: bu değer {low} iken maliyet {start}; {high} iken {end}.</translation>
    </message>
    <message>
      <source>{policy}: as this goes from {low} to {high}, the plan's cost goes from {start} to {end}, and its gap to min-max from {first} to {last}.</source>
      <translation>{policy}: bu değer {low} iken maliyet {start}; {high} iken {end}. Min-maks ile fark sırasıyla {first} ve {last}.</translation>
    </message>
    <message>
      <source>The item is planned on its own, without its supplier's shared dates.</source>
      <translation>Ürün, tedarikçisinin ortak tarihleri olmadan tek başına planlanır.</translation>
    </message>
    <message>
      <source>Differences from min-max count the stock that each plan leaves at the end.</source>
      <translation>Min-maks ile farklar, her planın sonda bıraktığı stoku da hesaba katar.</translation>
    </message>
    <message>
      <source>Some points are the best found, and not proven optimal.</source>
      <translation>Bazı noktalar bulunan en iyi sonuçtur; optimal oldukları kanıtlanmamıştır.</translation>
    </message>
    <message>
      <source>Every point is within {gap} of optimal.</source>
      <translation>Her nokta optimale en çok {gap} uzaktır.</translation>
    </message>
    <message>
      <source>Your value</source>
      <translation>Sizin değeriniz</translation>
    </message>
    <message>
      <source>Use each item's measured spread</source>
      <translation>Her ürünün ölçülen sapmasını kullan</translation>
    </message>
    <message>
      <source>Use a spread of {spread} for this item</source>
      <translation>Bu ürün için {spread} sapma kullan</translation>
    </message>
    <message>
      <source>measured spread</source>
      <translation>ölçülen sapma</translation>
    </message>
    <message>
      <source>Items that took their measured spread: {count:,}.</source>
      <translation>Ölçülen sapması uygulanan ürün sayısı: {count:,}.</translation>
    </message>
    <message>
      <source>Points worked out</source>
      <translation>Hesaplanan noktalar</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Durdur</translation>
    </message>
    <message>
      <source>Start again</source>
      <translation>Yeniden başlat</translation>
    </message>
    <message>
      <source>Copy figures</source>
      <translation>Sayıları kopyala</translation>
    </message>
    <message>
      <source>What-if chart</source>
      <translation>“Ya olursa” grafiği</translation>
    </message>
    <message>
      <source>Second what-if chart</source>
      <translation>İkinci “Ya olursa” grafiği</translation>
    </message>
    <message>
      <source>Working it out…</source>
      <translation>Hesaplanıyor…</translation>
    </message>
    <message>
      <source>This item is not planned yet.</source>
      <translation>Bu ürün henüz planlanmadı.</translation>
    </message>
    <message>
      <source>This item cannot be planned. {cause}</source>
      <translation>Bu ürün planlanamıyor. {cause}</translation>
    </message>
    <message>
      <source>This could not be worked out. {cause}</source>
      <translation>Hesaplanamadı. {cause}</translation>
    </message>
    <message>
      <source>Stopped before all was worked out.</source>
      <translation>Hesap bitmeden durduruldu.</translation>
    </message>
    <message>
      <source>The chart's figures are on the clipboard.</source>
      <translation>Grafiğin sayıları panoya kopyalandı.</translation>
    </message>
    <message>
      <source>Expected stock</source>
      <translation>Beklenen stok</translation>
    </message>
    <message>
      <source>Extra order line</source>
      <translation>Ek sipariş sınırı</translation>
    </message>
    <message>
      <source>Order date (R)</source>
      <translation>Sipariş tarihi (R)</translation>
    </message>
    <message>
      <source>With stock on order</source>
      <translation>Yoldakilerle birlikte</translation>
    </message>
    <message>
      <source>Simulated runs</source>
      <translation>Simülasyonlar</translation>
    </message>
    <message>
      <source>Pinned</source>
      <translation>Zorunlu</translation>
    </message>
    <message>
      <source>Closed</source>
      <translation>Kapalı</translation>
    </message>
    <message>
      <source>Stock chart</source>
      <translation>Stok grafiği</translation>
    </message>
    <message>
      <source>Move to {date}</source>
      <translation>Yeni tarih: {date}</translation>
    </message>
    <message>
      <source>Forecast: {units}</source>
      <translation>Tahmin: {units}</translation>
    </message>
    <message>
      <source>Closed for orders</source>
      <translation>Siparişe kapalı</translation>
    </message>
    <message>
      <source>Order day: {date}</source>
      <translation>Sipariş günü: {date}</translation>
    </message>
    <message>
      <source>At or below {s:,}, order up to {S:,}</source>
      <translation>{s:,} veya altındaysa {S:,} düzeyine tamamlayın</translation>
    </message>
    <message>
      <source>Order up to {S:,}</source>
      <translation>Hedef stok {S:,}</translation>
    </message>
    <message>
      <source>Expected order: {units} ({chance} chance)</source>
      <translation>Beklenen sipariş: {units} ({chance} olasılıkla)</translation>
    </message>
    <message>
      <source>Extra order at or below {s:,}, up to {S:,} ({chance} chance)</source>
      <translation>{s:,} ve altında ek sipariş, hedef stok {S:,} (olasılık {chance})</translation>
    </message>
    <message>
      <source>Closing stock: {units} ({low} to {high})</source>
      <translation>Kalan stok: {units} ({low} ile {high} arası)</translation>
    </message>
    <message>
      <source>In stock: {chance}</source>
      <translation>Stokta bulunma: {chance}</translation>
    </message>
    <message>
      <source>Closed. Click to free it.</source>
      <translation>Kapalı. Serbest bırakmak için tıklayın.</translation>
    </message>
    <message>
      <source>Pinned. Click to close it, or drag to move it.</source>
      <translation>Zorunlu. Kapatmak için tıklayın, taşımak için sürükleyin.</translation>
    </message>
    <message>
      <source>Click to pin this date, or drag to move it.</source>
      <translation>Bu tarihi zorunlu yapmak için tıklayın, taşımak için sürükleyin.</translation>
    </message>
    <message>
      <source>Click to pin an order date here.</source>
      <translation>Buraya zorunlu sipariş tarihi koymak için tıklayın.</translation>
    </message>
    <message>
      <source>The replenishment calendar or an order sheet</source>
      <translation>İkmal takvimi veya sipariş listesi</translation>
    </message>
    <message>
      <source>Print Pre&amp;view…</source>
      <translation>Baskı Ö&amp;nizleme…</translation>
    </message>
    <message>
      <source>&amp;Print…</source>
      <translation>Ya&amp;zdır…</translation>
    </message>
    <message>
      <source>Save as P&amp;DF…</source>
      <translation>&amp;PDF Olarak Kaydet…</translation>
    </message>
    <message>
      <source>{total} in all, {mean} a {unit}</source>
      <translation>toplam {total}, {unit} başına {mean}</translation>
    </message>
    <message>
      <source>Replaced by</source>
      <translation>Yerini alan ürün</translation>
    </message>
    <message>
      <source>Promised dates</source>
      <translation>Taahhüt edilen tarihler</translation>
    </message>
    <message>
      <source>{dates} (up to {last})</source>
      <translation>{dates} (son dönem: {last})</translation>
    </message>
    <message>
      <source>Public holidays</source>
      <translation>Resmî tatiller</translation>
    </message>
    <message>
      <source>{quantity:,} due {date}</source>
      <translation>{quantity:,} adet ({date})</translation>
    </message>
    <message>
      <source>{quantity:,} to sell by {date}</source>
      <translation>{quantity:,}, son satış {date}</translation>
    </message>
    <message>
      <source>{price} from {quantity:,} units</source>
      <translation>{quantity:,} adet ve üzeri {price}</translation>
    </message>
    <message>
      <source>none: orders arrive at once</source>
      <translation>yok: siparişler hemen gelir</translation>
    </message>
    <message>
      <source>{value}, by period</source>
      <translation>{value}, döneme göre</translation>
    </message>
    <message>
      <source>{value} from {date}</source>
      <translation>{date} itibarıyla {value}</translation>
    </message>
    <message>
      <source>s {s}, S {S}, reviewed every {interval}</source>
      <translation>s {s}, S {S}, sayım aralığı {interval}</translation>
    </message>
    <message>
      <source>What the plans would have cost</source>
      <translation>Planlar neye mal olurdu</translation>
    </message>
    <message>
      <source>What each policy achieved, and what its plans predicted</source>
      <translation>Her politikanın sonucu ve planlarının öngördüğü</translation>
    </message>
    <message>
      <source>Running cost of the items that gained the most and the least</source>
      <translation>En çok ve en az kazanan ürünlerin işletme maliyeti</translation>
    </message>
    <message>
      <source>Each period was forecast and planned from its own past alone. The rule of thumb orders by the average of {length}, with normal safety stock and an economic order quantity.</source>
      <translation>Her dönem yalnızca kendi geçmişinden tahmin edilip planlandı. Pratik kural, {length} ortalamasına göre normal emniyet stoku ve ekonomik sipariş miktarıyla sipariş verir.</translation>
    </message>
    <message>
      <source>Items left out: {count:,}.</source>
      <translation>Dışarıda kalan ürünler: {count:,}.</translation>
    </message>
    <message>
      <source>Replenishment calendar</source>
      <translation>İkmal takvimi</translation>
    </message>
    <message>
      <source>Order sheet</source>
      <translation>Sipariş listesi</translation>
    </message>
    <message>
      <source>A full calendar for each item</source>
      <translation>Her ürün için tam takvim</translation>
    </message>
    <message>
      <source>All {count:,} items</source>
      <translation>Tüm ürünler ({count:,})</translation>
    </message>
    <message>
      <source>The {count:,} listed</source>
      <translation>Listelenenler ({count:,})</translation>
    </message>
    <message>
      <source>&amp;What to print</source>
      <translation>Yazdırılacak &amp;belge</translation>
    </message>
    <message>
      <source>&amp;Items</source>
      <translation>Ü&amp;rünler</translation>
    </message>
    <message>
      <source>D&amp;ate</source>
      <translation>&amp;Tarih</translation>
    </message>
    <message>
      <source>A4</source>
      <translation>A4</translation>
    </message>
    <message>
      <source>US Letter</source>
      <translation>US Letter</translation>
    </message>
    <message>
      <source>Pap&amp;er</source>
      <translation>&amp;Kâğıt</translation>
    </message>
    <message>
      <source>There is no plan to print.</source>
      <translation>Yazdırılacak plan yok.</translation>
    </message>
    <message>
      <source>The expected figures were worked out before this period's orders were placed.</source>
      <translation>Beklenen değerler, bu dönemin siparişleri verilmeden önce hesaplandı.</translation>
    </message>
    <message>
      <source>The printer could not be started. Check its connection, or the file that it prints to.</source>
      <translation>Yazıcı başlatılamadı. Bağlantısını veya yazdırdığı dosyayı kontrol edin.</translation>
    </message>
    <message>
      <source>The printer stopped at page {page:,}.</source>
      <translation>Yazıcı {page:,}. sayfada durdu.</translation>
    </message>
    <message>
      <source>The printer did not accept the pages.</source>
      <translation>Yazıcı sayfaları kabul etmedi.</translation>
    </message>
    <message>
      <source>Print</source>
      <translation>Yazdır</translation>
    </message>
    <message>
      <source>Pa&amp;ge</source>
      <translation>&amp;Sayfa</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Sayfa</translation>
    </message>
    <message>
      <source>W&amp;hole page</source>
      <translation>Ta&amp;m sayfa</translation>
    </message>
    <message>
      <source>Making the pages…</source>
      <translation>Sayfalar hazırlanıyor…</translation>
    </message>
    <message>
      <source>Laying out the pages…</source>
      <translation>Sayfalar düzenleniyor…</translation>
    </message>
    <message>
      <source>You can print now. The pages are renewed when the plans allow for the new orders.</source>
      <translation>Şimdi yazdırabilirsiniz. Planlar yeni siparişleri hesaba katınca sayfalar yenilenir.</translation>
    </message>
    <message>
      <source>of {count:,}</source>
      <translation>/ {count:,}</translation>
    </message>
    <message>
      <source>Save as PDF</source>
      <translation>PDF Olarak Kaydet</translation>
    </message>
    <message>
      <source>Sent to {printer}</source>
      <translation>Yazıcıya gönderildi: {printer}</translation>
    </message>
    <message>
      <source>The pages could not be printed.</source>
      <translation>Sayfalar yazdırılamadı.</translation>
    </message>
    <message>
      <source>No font on this computer has these characters, so they are printed as boxes: {characters}. Install a font for their language, and try again.</source>
      <translation>Bu bilgisayardaki hiçbir yazı tipinde şu karakterler yok, bu yüzden kutu olarak basılırlar: {characters}. Bu dil için bir yazı tipi kurup yeniden deneyin.</translation>
    </message>
    <message>
      <source>{count:,} proven optimal</source>
      <translation>{count:,} tanesi kanıtlanmış optimal</translation>
    </message>
    <message>
      <source>{count:,} on shared dates</source>
      <translation>{count:,} tanesi ortak tarihli</translation>
    </message>
    <message>
      <source>Likely order dates</source>
      <translation>Olası sipariş tarihleri</translation>
    </message>
    <message>
      <source>and about {count:,.1f} extra orders</source>
      <translation>ve yaklaşık {count:,.1f} ek sipariş</translation>
    </message>
    <message>
      <source>{cost} of it suppliers' costs</source>
      <translation>{cost} kadarı tedarikçi maliyeti</translation>
    </message>
    <message>
      <source>the orders at their prices</source>
      <translation>siparişlerin fiyatlarıyla tutarı</translation>
    </message>
    <message>
      <source>against separate calendars</source>
      <translation>ayrı takvimlere göre</translation>
    </message>
    <message>
      <source>This plan places no orders.</source>
      <translation>Bu planda sipariş yok.</translation>
    </message>
    <message>
      <source>Which items</source>
      <translation>Hangi ürünler</translation>
    </message>
    <message>
      <source>Likely quantity</source>
      <translation>Olası miktar</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>Tamam</translation>
    </message>
    <message>
      <source>Supplied by {source}</source>
      <translation>Besleyen depo: {source}</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Varsayımlar</translation>
    </message>
    <message>
      <source>Next order</source>
      <translation>Sonraki sipariş</translation>
    </message>
    <message>
      <source>about {quantity:,}</source>
      <translation>yaklaşık {quantity:,}</translation>
    </message>
    <message>
      <source>Next likely order</source>
      <translation>Sonraki olası sipariş</translation>
    </message>
    <message>
      <source>lowest in-stock chance {chance}</source>
      <translation>stokta bulunma en az {chance}</translation>
    </message>
    <message>
      <source>expires unsold</source>
      <translation>satılamadan süresi dolar</translation>
    </message>
    <message>
      <source>Was due</source>
      <translation>Verilmeliydi</translation>
    </message>
    <message>
      <source>First order</source>
      <translation>İlk sipariş</translation>
    </message>
    <message>
      <source>{amount}, the expected orders at their prices.</source>
      <translation>{amount}; beklenen siparişlerin fiyatlarıyla tutarı.</translation>
    </message>
    <message>
      <source>{chance} on {date}, and {later} from {first}, when a new order can arrive.</source>
      <translation>{date} için {chance}; yeni siparişin gelebildiği {first} itibarıyla {later}.</translation>
    </message>
    <message>
      <source>The supplier's order cost is not included.</source>
      <translation>Tedarikçi sipariş maliyeti dahil değildir.</translation>
    </message>
    <message>
      <source>Against min-max at {cost}: {amount} ({share}).</source>
      <translation>Min-maksa ({cost}) göre: {amount} ({share}).</translation>
    </message>
    <message>
      <source>{quantity:,} placed</source>
      <translation>{quantity:,} verildi</translation>
    </message>
    <message>
      <source>Extra order until the next date: at or below / up to</source>
      <translation>Sonraki tarihe kadar ek sipariş: sınır / hedef stok</translation>
    </message>
    <message>
      <source>Likely quantity if ordered</source>
      <translation>Sipariş verilirse olası miktar</translation>
    </message>
    <message>
      <source>Quantity ordered</source>
      <translation>Verilen sipariş</translation>
    </message>
    <message>
      <source>From now</source>
      <translation>Şimdiden</translation>
    </message>
    <message>
      <source>Shaded rows are the likely orders.</source>
      <translation>Gölgeli satırlar olası siparişlerdir.</translation>
    </message>
    <message>
      <source>{first} onwards</source>
      <translation>{first} ve sonrası</translation>
    </message>
    <message>
      <source>{length}, to {last}</source>
      <translation>{length}, son: {last}</translation>
    </message>
    <message>
      <source>Levels: {supplier}</source>
      <translation>Düzeyler: {supplier}</translation>
    </message>
    <message>
      <source>Levels</source>
      <translation>Düzeyler</translation>
    </message>
    <message>
      <source>Levels: transfers to {store}</source>
      <translation>Seviyeler: {store} transferleri</translation>
    </message>
    <message>
      <source>{title}, {first} to {last}</source>
      <translation>{title}, {first} – {last}</translation>
    </message>
    <message>
      <source>Reorder point (s) / order up to (S).</source>
      <translation>Sipariş noktası (s) / hedef stok (S).</translation>
    </message>
    <message>
      <source>Reorder point (s) / order up to (S). A single number is S: order whenever below it.</source>
      <translation>Sipariş noktası (s) / hedef stok (S). Tek sayı S değeridir: altına inildiğinde sipariş verin.</translation>
    </message>
    <message>
      <source>Order up to the level shown (S).</source>
      <translation>Gösterilen düzeye (S) tamamlayacak kadar sipariş verin.</translation>
    </message>
    <message>
      <source>The likely quantity is beneath it.</source>
      <translation>Olası miktar onun altındadır.</translation>
    </message>
    <message>
      <source>In brackets: an extra order, at or below the first number and up to the second.</source>
      <translation>Parantez içinde: ek sipariş; ilk sayı ve altında, ikinci sayıya tamamlanır.</translation>
    </message>
    <message>
      <source>Then keep to the item's order sizes.</source>
      <translation>Ardından ürünün sipariş miktarı koşullarına uyun.</translation>
    </message>
    <message>
      <source>Review the stock every {unit}.</source>
      <translation>Stoku her {unit} sayın.</translation>
    </message>
    <message>
      <source>Between the dates, place an extra order if the position falls to its line: about {count:,.1f} are expected.</source>
      <translation>Tarihler arasında, stok pozisyonu sınırına inerse ek sipariş verin: yaklaşık {count:,.1f} tane bekleniyor.</translation>
    </message>
    <message>
      <source>Review the stock on the listed dates only.</source>
      <translation>Stoku yalnızca listelenen tarihlerde sayın.</translation>
    </message>
    <message>
      <source>Not planned ({count:,}): {items}</source>
      <translation>Planlanmayanlar ({count:,}): {items}</translation>
    </message>
    <message>
      <source>The same kind of warning, with other figures, for {count:,} more: {items}</source>
      <translation>Aynı tür uyarı, başka rakamlarla {count:,} ürün için daha: {items}</translation>
    </message>
    <message>
      <source>{warning} Likewise for {count:,} more: {items}</source>
      <translation>{warning} Aynı durumdaki diğer {count:,} ürün: {items}</translation>
    </message>
    <message>
      <source>Orders for {date}</source>
      <translation>{date} siparişleri</translation>
    </message>
    <message>
      <source>No item is reviewed on this date.</source>
      <translation>Bu tarihte sayılacak ürün yok.</translation>
    </message>
    <message>
      <source>Stock and quantities are those expected for that date. Count first, then follow the rule.</source>
      <translation>Stok ve miktarlar o tarih için beklenen değerlerdir. Önce sayın, sonra kuralı uygulayın.</translation>
    </message>
    <message>
      <source>Not reviewed on this date ({count:,}): {items}</source>
      <translation>Bu tarihte sayılmayanlar ({count:,}): {items}</translation>
    </message>
    <message>
      <source>Made up of</source>
      <translation>Dökümü</translation>
    </message>
    <message>
      <source>Why these quantities</source>
      <translation>Neden bu miktarlar</translation>
    </message>
    <message>
      <source>Items to review</source>
      <translation>Sayılacak ürün</translation>
    </message>
    <message>
      <source>Items to order</source>
      <translation>Sipariş verilecek ürün</translation>
    </message>
    <message>
      <source>Units to order</source>
      <translation>Sipariş verilecek adet</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Pozisyon</translation>
    </message>
    <message>
      <source>Expected position</source>
      <translation>Beklenen pozisyon</translation>
    </message>
    <message>
      <source>Quantity to order</source>
      <translation>Sipariş miktarı</translation>
    </message>
    <message>
      <source>Average stock against % of periods in stock, estimated</source>
      <translation>Stoklu dönem yüzdesine karşı ortalama stok, yaklaşık</translation>
    </message>
    <message>
      <source>Restock, printed {date}</source>
      <translation>Restock, yazdırma tarihi: {date}</translation>
    </message>
    <message>
      <source>{title}: {subject}</source>
      <translation>{title}: {subject}</translation>
    </message>
    <message>
      <source>Page {page:,} of {pages:,}</source>
      <translation>Sayfa {page:,} / {pages:,}</translation>
    </message>
    <message>
      <source>Leaves {warehouse} on {date}</source>
      <translation>{warehouse} çıkışı: {date}</translation>
    </message>
    <message>
      <source>Pick list for {store}</source>
      <translation>{store} için toplama listesi</translation>
    </message>
    <message>
      <source>Picked</source>
      <translation>Toplanan</translation>
    </message>
    <message>
      <source>Lines: {lines} · Pieces: {units}</source>
      <translation>Satır: {lines} · Adet: {units}</translation>
    </message>
    <message>
      <source>Orders already placed</source>
      <translation>Verilmiş siparişler</translation>
    </message>
    <message>
      <source>Print preview</source>
      <translation>Baskı önizleme</translation>
    </message>
    <message>
      <source>None of those pages exists. The last is page {page:,}.</source>
      <translation>Bu sayfaların hiçbiri yok. Son sayfa: {page:,}.</translation>
    </message>
    <message>
      <source>Purchase order {number}</source>
      <translation>Satın alma siparişi {number}</translation>
    </message>
    <message>
      <source>Ordered on {date}</source>
      <translation>Sipariş tarihi: {date}</translation>
    </message>
    <message>
      <source>Total {amount}</source>
      <translation>Toplam {amount}</translation>
    </message>
    <message>
      <source>Buyer and delivery address</source>
      <translation>Alıcı ve teslimat adresi</translation>
    </message>
    <message>
      <source>at least {quantity:,}</source>
      <translation>en az {quantity:,}</translation>
    </message>
    <message>
      <source>packs of {size:,}</source>
      <translation>{size:,} adetlik koli</translation>
    </message>
    <message>
      <source>at most {quantity:,}</source>
      <translation>en çok {quantity:,}</translation>
    </message>
    <message>
      <source>Selected items</source>
      <translation>Seçili ürünler</translation>
    </message>
    <message>
      <source>Likely order</source>
      <translation>Olası sipariş</translation>
    </message>
    <message>
      <source>Count, and order if at or below s</source>
      <translation>Sayın, s veya altındaysa sipariş verin</translation>
    </message>
    <message>
      <source>Replenishment plans and printable order calendars for uncertain, changing demand.</source>
      <translation>Belirsiz ve değişken talep için ikmal planları ve yazdırılabilir sipariş takvimleri.</translation>
    </message>
    <message>
      <source>It follows Mehmet Can and Ayşegül Taş's comparison of (s,S) and (R,S) policies, and builds on the methods of Scarf, and of Tarim and Kingsman.</source>
      <translation>Mehmet Can ve Ayşegül Taş'ın (s,S) ve (R,S) politikaları karşılaştırmasını izler; Scarf'ın ve Tarım ile Kingsman'ın yöntemlerine dayanır.</translation>
    </message>
    <message>
      <source>Made with Qt {version} (LGPL), pyqtgraph, NumPy, SciPy and OR-Tools. The font is Noto Sans, under the SIL Open Font License. Restock itself is under the MIT licence.</source>
      <translation>Qt {version} (LGPL), pyqtgraph, NumPy, SciPy ve OR-Tools ile yapıldı. Yazı tipi, SIL Open Font License kapsamındaki Noto Sans'tır. Restock'un kendisi MIT lisanslıdır.</translation>
    </message>
    <message>
      <source>About Restock</source>
      <translation>Restock Hakkında</translation>
    </message>
    <message>
      <source>The details are copied. Paste them into your report, and say what you were doing.</source>
      <translation>Ayrıntılar kopyalandı. Bunları bildiriminize yapıştırın ve ne yaptığınızı yazın.</translation>
    </message>
    <message>
      <source>They hold the versions and the latest errors, and none of your items, figures or file names.</source>
      <translation>Sürümleri ve son hataları içerirler; ürünlerinizi, rakamlarınızı veya dosya adlarınızı içermezler.</translation>
    </message>
    <message>
      <source>Autosave failed: {cause}. Save your work.</source>
      <translation>Otomatik kayıt başarısız: {cause}. Çalışmanızı kaydedin.</translation>
    </message>
    <message>
      <source>Coffee beans</source>
      <translation>Kahve çekirdeği</translation>
    </message>
    <message>
      <source>Café supplies, by supplier</source>
      <translation>Kafe malzemeleri, tedarikçiye göre</translation>
    </message>
    <message>
      <source>A shop, with its sales and orders</source>
      <translation>Satışları ve siparişleriyle bir dükkân</translation>
    </message>
    <message>
      <source>Steady demand (D)</source>
      <translation>Durağan talep (D)</translation>
    </message>
    <message>
      <source>Seasonal demand (S)</source>
      <translation>Mevsimsel talep (S)</translation>
    </message>
    <message>
      <source>Life-cycle demand (Y)</source>
      <translation>Yaşam döngüsü talebi (Y)</translation>
    </message>
    <message>
      <source>Erratic demand (O)</source>
      <translation>Düzensiz talep (O)</translation>
    </message>
    <message>
      <source>House blend, 1 kg</source>
      <translation>Özel harman, 1 kg</translation>
    </message>
    <message>
      <source>Espresso, 1 kg</source>
      <translation>Espresso, 1 kg</translation>
    </message>
    <message>
      <source>Decaf, 500 g</source>
      <translation>Kafeinsiz, 500 g</translation>
    </message>
    <message>
      <source>Black tea, 250 g</source>
      <translation>Siyah çay, 250 g</translation>
    </message>
    <message>
      <source>Green tea, 250 g</source>
      <translation>Yeşil çay, 250 g</translation>
    </message>
    <message>
      <source>Chai spice, 100 g</source>
      <translation>Chai baharatı, 100 g</translation>
    </message>
    <message>
      <source>Paper cups, 50</source>
      <translation>Karton bardak, 50'li</translation>
    </message>
    <message>
      <source>Grinder burrs</source>
      <translation>Değirmen bıçağı</translation>
    </message>
    <message>
      <source>Cold brew, 1 l</source>
      <translation>Soğuk kahve, 1 l</translation>
    </message>
    <message>
      <source>Drinking chocolate, 400 g</source>
      <translation>Sıcak çikolata, 400 g</translation>
    </message>
    <message>
      <source>Oat drink, 1 l</source>
      <translation>Yulaf içeceği, 1 l</translation>
    </message>
    <message>
      <source>Vanilla syrup, 750 ml</source>
      <translation>Vanilya şurubu, 750 ml</translation>
    </message>
    <message>
      <source>Paper filters, 100</source>
      <translation>Kâğıt filtre, 100</translation>
    </message>
    <message>
      <source>Gift box</source>
      <translation>Hediye kutusu</translation>
    </message>
    <message>
      <source>Travel mug</source>
      <translation>Termos bardak</translation>
    </message>
    <message>
      <source>Mint tea, 100 g</source>
      <translation>Nane çayı, 100 g</translation>
    </message>
    <message>
      <source>Item {number}</source>
      <translation>Ürün {number}</translation>
    </message>
    <message>
      <source>Scenarios and spreadsheets ({patterns})</source>
      <translation>Senaryolar ve elektronik tablolar ({patterns})</translation>
    </message>
    <message>
      <source>Scenarios ({patterns})</source>
      <translation>Senaryolar ({patterns})</translation>
    </message>
    <message>
      <source>“{name}”, which was open last, was not found.</source>
      <translation>En son açık olan “{name}” bulunamadı.</translation>
    </message>
    <message>
      <source>“{name}” could not be opened.</source>
      <translation>“{name}” açılamadı.</translation>
    </message>
    <message>
      <source>“{name}” is no longer on disk. Save it to keep it.</source>
      <translation>“{name}” artık diskte yok. Korumak için kaydedin.</translation>
    </message>
    <message>
      <source>Nothing was placed, since that version may have orders of its own.</source>
      <translation>O sürümün kendi siparişleri olabileceği için sipariş verilmedi.</translation>
    </message>
    <message>
      <source>Opening that version drops your unsaved edits. Cancel keeps them.</source>
      <translation>O sürümü açarsanız kaydedilmemiş değişiklikleriniz silinir. İptal, değişiklikleri korur.</translation>
    </message>
    <message>
      <source>Cancel keeps the version that is open here.</source>
      <translation>İptal, burada açık olan sürümü korur.</translation>
    </message>
    <message>
      <source>“{name}” has been changed outside this window.</source>
      <translation>“{name}” bu pencerenin dışında değiştirildi.</translation>
    </message>
    <message>
      <source>Open That Version</source>
      <translation>O Sürümü Aç</translation>
    </message>
    <message>
      <source>The autosave {path} cannot be read.</source>
      <translation>Otomatik kayıt okunamıyor: {path}</translation>
    </message>
    <message>
      <source>Restock ended before “{name}” was saved. A copy was kept on {date} at {time}.</source>
      <translation>Restock, “{name}” kaydedilmeden kapandı. {date} tarihinde, saat {time} itibarıyla bir kopyası saklandı.</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Kurtar</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Sil</translation>
    </message>
    <message>
      <source>Recover your unsaved work?</source>
      <translation>Kaydedilmemiş çalışmanız kurtarılsın mı?</translation>
    </message>
    <message>
      <source>Save the changes to “{name}”?</source>
      <translation>“{name}” üzerindeki değişiklikler kaydedilsin mi?</translation>
    </message>
    <message>
      <source>Otherwise they will be lost.</source>
      <translation>Kaydetmezseniz kaybolacaklar.</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Kaydet</translation>
    </message>
    <message>
      <source>Don't Save</source>
      <translation>Kaydetme</translation>
    </message>
    <message>
      <source>Save As</source>
      <translation>Farklı Kaydet</translation>
    </message>
    <message>
      <source>A scenario's name ends in .json. For a spreadsheet, use Export in the File menu.</source>
      <translation>Senaryo dosyasının adı .json ile biter. Elektronik tablo için Dosya menüsündeki Dışa Aktar komutunu kullanın.</translation>
    </message>
    <message>
      <source>sources</source>
      <translation>kaynaklar</translation>
    </message>
    <message>
      <source>{cause}.</source>
      <translation>{cause}.</translation>
    </message>
    <message>
      <source>The old file is kept as “{name}”.</source>
      <translation>Eski dosya “{name}” adıyla saklandı.</translation>
    </message>
    <message>
      <source>It has orders that this window lacks: {orders}. Save your version under another name, or open the file again.</source>
      <translation>Dosyada bu pencerede olmayan siparişler var: {orders}. Kendi sürümünüzü başka bir adla kaydedin ya da dosyayı yeniden açın.</translation>
    </message>
    <message>
      <source>Save As…</source>
      <translation>Farklı Kaydet…</translation>
    </message>
    <message>
      <source>If you replace it, that version is kept beside it as “{name}”.</source>
      <translation>Değiştirirseniz o sürüm aynı klasörde “{name}” adıyla saklanır.</translation>
    </message>
    <message>
      <source>{cause} Nothing on disk has changed, and your edits are still open.</source>
      <translation>{cause} Diskte hiçbir şey değişmedi; değişiklikleriniz hâlâ açık.</translation>
    </message>
    <message>
      <source>The rule</source>
      <translation>Kural</translation>
    </message>
    <message>
      <source>Stock on hand, less backorders, plus all that will have arrived by the time an order placed now would. Every decision looks at the position, not at the shelf alone.</source>
      <translation>Eldeki stok eksi bekleyen talep artı şimdi verilen bir sipariş gelene kadar gelecek olan her şey. Her karar yalnızca rafa değil, pozisyona bakar.</translation>
    </message>
    <message>
      <source>A date on which you count stock and may order.</source>
      <translation>Stoku sayıp gözden geçirdiğiniz ve sipariş verebileceğiniz tarih.</translation>
    </message>
    <message>
      <source>At a review, order if the position is at or below s. With s 5 and S 20, a position of 5 orders 15, and a position of 6 orders nothing.</source>
      <translation>Yeniden sipariş noktası: sayımda pozisyon s veya altındaysa sipariş verin. s 5 ve S 20 iken pozisyon 5 ise 15 adet sipariş verilir, 6 ise sipariş verilmez.</translation>
    </message>
    <message>
      <source>Order-up-to level (S)</source>
      <translation>Hedef stok düzeyi (S)</translation>
    </message>
    <message>
      <source>Order enough to bring the position up to S. The quantity is then raised to the minimum order, rounded up to whole packs and cut to the maximum order.</source>
      <translation>Pozisyonu S düzeyine çıkaracak kadar sipariş verin. Miktar sonra en az siparişe yükseltilir, tam kolilere yukarı yuvarlanır ve en çok siparişle sınırlanır.</translation>
    </message>
    <message>
      <source>Min-max (s,S)</source>
      <translation>Min-maks (s,S)</translation>
    </message>
    <message>
      <source>Count every period, and order when the position is at or below s. It adapts best, but nobody knows the order dates in advance.</source>
      <translation>Her dönem sayın, pozisyon s veya altındaysa sipariş verin. Talebe en iyi bu uyar, ancak sipariş tarihleri önceden bilinmez.</translation>
    </message>
    <message>
      <source>Fixed calendar (R,S)</source>
      <translation>Sabit takvim (R,S)</translation>
    </message>
    <message>
      <source>The order dates are chosen now and can be promised to the supplier. Only the quantities wait for the count. The order cost is paid on every date.</source>
      <translation>Sipariş tarihleri şimdi seçilir ve tedarikçiye taahhüt edilebilir. Yalnızca miktarlar sayımı bekler. Sipariş maliyeti her tarihte ödenir.</translation>
    </message>
    <message>
      <source>Hybrid (R,s,S)</source>
      <translation>Karma (R,s,S)</translation>
    </message>
    <message>
      <source>Count only on dates chosen now, and skip the order if the position is above s.</source>
      <translation>Yalnızca şimdi seçilen tarihlerde sayın; pozisyon s üzerindeyse siparişi atlayın.</translation>
    </message>
    <message>
      <source>The levels that you use today. They are priced, not optimised.</source>
      <translation>Bugün kullandığınız düzeyler. Optimize edilmez, yalnızca maliyetleri hesaplanır.</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Talep</translation>
    </message>
    <message>
      <source>The demand that you expect in a period, on average.</source>
      <translation>Bir dönemde ortalama olarak beklediğiniz talep.</translation>
    </message>
    <message>
      <source>Spread</source>
      <translation>Sapma</translation>
    </message>
    <message>
      <source>How far demand may stray from the forecast: its standard deviation, in units (sd) or as a share of the forecast (cv). About two periods in three fall within one spread.</source>
      <translation>Talebin tahminden ne kadar uzaklaşabileceği: adet (sd) veya tahmine oran (cv) olarak standart sapma. Yaklaşık her üç dönemin ikisi bir sapma içinde kalır.</translation>
    </message>
    <message>
      <source>Forecast bias</source>
      <translation>Tahmin yanlılığı</translation>
    </message>
    <message>
      <source>Demand running above or below the forecast period after period. Plans take each period's error as independent, so a lasting bias costs more than they promise. See the What if tab.</source>
      <translation>Talebin dönemler boyunca tahminin hep üstünde veya altında seyretmesi. Planlar her dönemin hatasını bağımsız sayar; bu yüzden kalıcı bir yanlılık, öngörülenden pahalıya gelir. “Ya olursa” sekmesine bakın.</translation>
    </message>
    <message>
      <source>Backorder</source>
      <translation>Bekleyen talep</translation>
    </message>
    <message>
      <source>Demand that stock could not serve, and that waits for the next delivery.</source>
      <translation>Stoktan karşılanamayan ve sonraki teslimatı bekleyen talep.</translation>
    </message>
    <message>
      <source>Demand that stock could not serve, and that goes elsewhere.</source>
      <translation>Stoktan karşılanamayan ve başka yere giden talep.</translation>
    </message>
    <message>
      <source>Paid once for each order, whatever its size: freight, paperwork, set-up.</source>
      <translation>Miktarı ne olursa olsun her sipariş için bir kez ödenir: nakliye, evrak, hazırlık.</translation>
    </message>
    <message>
      <source>Paid for each unit left in stock at the end of a period.</source>
      <translation>Elde bulundurma maliyeti: dönem sonunda stokta kalan her adet için ödenir.</translation>
    </message>
    <message>
      <source>Paid for each unit backordered at the end of a period, or once for each sale that is lost.</source>
      <translation>Dönem sonunda bekleyen her adet için veya kaybedilen her satış için bir kez ödenir.</translation>
    </message>
    <message>
      <source>Paid each time stock is counted, whether or not an order follows.</source>
      <translation>Ardından sipariş verilsin verilmesin, her stok sayımında ödenir.</translation>
    </message>
    <message>
      <source>The price of one unit. If it is about to rise, the plan may buy ahead.</source>
      <translation>Bir adedin fiyatı. Zam gelecekse plan önceden alım yapabilir.</translation>
    </message>
    <message>
      <source>What a unit left after the last period is worth.</source>
      <translation>Son dönemden sonra kalan bir adedin değeri.</translation>
    </message>
    <message>
      <source>What money in the next period is worth in this one, such as 0.999.</source>
      <translation>Sonraki dönemdeki paranın bu dönemdeki değeri, örneğin 0,999.</translation>
    </message>
    <message>
      <source>Paid once on each date on which any of the supplier's items is ordered. It is why their fixed calendars share dates.</source>
      <translation>Tedarikçinin herhangi bir ürününün sipariş edildiği her tarihte bir kez ödenir. Ürünlerin sabit takvimleri bu yüzden ortak tarihler kullanır.</translation>
    </message>
    <message>
      <source>Supply</source>
      <translation>Tedarik</translation>
    </message>
    <message>
      <source>The periods from placing an order to its delivery. With 0 it comes at once.</source>
      <translation>Siparişin verilmesinden teslimine kadar geçen dönem sayısı. 0 ise hemen gelir.</translation>
    </message>
    <message>
      <source>Open order</source>
      <translation>Açık sipariş</translation>
    </message>
    <message>
      <source>An order that has been placed and has not arrived yet.</source>
      <translation>Verilmiş, ancak henüz gelmemiş sipariş.</translation>
    </message>
    <message>
      <source>Orders are rounded up to a whole number of packs.</source>
      <translation>Siparişler tam koli sayısına yukarı yuvarlanır.</translation>
    </message>
    <message>
      <source>Price break</source>
      <translation>Fiyat kademesi</translation>
    </message>
    <message>
      <source>A quantity from which every unit of an order costs less. Orders and the spend take it; the plan's levels are chosen at the unit cost.</source>
      <translation>Siparişin her adedinin ucuzladığı miktar. Siparişler ve harcama bunu kullanır; planın düzeyleri birim maliyetle seçilir.</translation>
    </message>
    <message>
      <source>What a unit adds to an order in the supplier's measure, such as kg or pallets.</source>
      <translation>Bir adedin siparişe eklediği miktar; kg veya palet gibi tedarikçinin ölçüsüyle.</translation>
    </message>
    <message>
      <source>Closed date</source>
      <translation>Kapalı tarih</translation>
    </message>
    <message>
      <source>A period in which no order can be placed, such as a holiday.</source>
      <translation>Tatil gibi, sipariş verilemeyen bir dönem.</translation>
    </message>
    <message>
      <source>Pinned date</source>
      <translation>Zorunlu tarih</translation>
    </message>
    <message>
      <source>A period in which the plan must have a review.</source>
      <translation>Planda mutlaka sayım bulunması gereken dönem.</translation>
    </message>
    <message>
      <source>Ending</source>
      <translation>Plan sonu</translation>
    </message>
    <message>
      <source>Whether the item lives on after the last period. If it does, stock is not run down towards the end.</source>
      <translation>Ürünün son dönemden sonra da satılıp satılmayacağı. Satılacaksa stok sona doğru eritilmez.</translation>
    </message>
    <message>
      <source>Update</source>
      <translation>Güncelle</translation>
    </message>
    <message>
      <source>Bring the scenario up to today from your system's exports of sales, stock and open orders.</source>
      <translation>Senaryoyu, sisteminizden aldığınız satış, stok ve açık sipariş dökümleriyle bugüne getirir.</translation>
    </message>
    <message>
      <source>Close a period: enter what was sold and ordered, and the plan moves on to the next.</source>
      <translation>Bir dönemi bitirme: satılanı ve sipariş edileni girin, plan sonraki döneme geçer.</translation>
    </message>
    <message>
      <source>A location that buys for the stores that it supplies. Its levels are for the stock and orders of all places together.</source>
      <translation>Beslediği mağazalar için alım yapan lokasyon. Seviyeleri, bütün yerlerin stoku ve siparişlerinin toplamı içindir.</translation>
    </message>
    <message>
      <source>What a warehouse sends to its stores. When it has too little, each pack goes where it saves most.</source>
      <translation>Deponun mağazalarına gönderdikleri. Depoda yetmediğinde her koli en çok kazandırdığı yere gider.</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Sonuçlar</translation>
    </message>
    <message>
      <source>What ordering, counting, holding and running short cost under a plan, on average. It leaves out the price of the goods, which every plan has to pay.</source>
      <translation>Bir planda sipariş, sayım, elde tutma ve stoksuzluğun ortalama maliyeti. Her planın ödemek zorunda olduğu mal bedelini içermez.</translation>
    </message>
    <message>
      <source>What a plan's orders are expected to come to, at the prices paid.</source>
      <translation>Bir planın siparişlerinin, ödenen fiyatlarla beklenen tutarı.</translation>
    </message>
    <message>
      <source>The policy that suits</source>
      <translation>Uygun politika</translation>
    </message>
    <message>
      <source>A fixed calendar, if it costs at most 5% more than the cheapest plan: its dates can be promised, and stock is counted less often. Otherwise the cheapest plan.</source>
      <translation>En ucuz plandan en çok %5 pahalıysa sabit takvim: tarihleri taahhüt edilebilir ve stok daha seyrek sayılır. Değilse en ucuz plan.</translation>
    </message>
    <message>
      <source>Optimal</source>
      <translation>Optimal</translation>
    </message>
    <message>
      <source>It is proven that no plan of this policy costs less, to within 0.001%. “Within 0.3% of optimal” means that none can save more than 0.3%.</source>
      <translation>Bu politikada daha ucuz bir plan olmadığı %0,001 duyarlıkla kanıtlanmıştır. “Optimale en çok %0,3 uzak”, hiçbir planın %0,3'ten fazla tasarruf sağlayamayacağı anlamına gelir.</translation>
    </message>
    <message>
      <source>The chance that a period ends with no backorder or lost sale.</source>
      <translation>Bir dönemin bekleyen talep veya kayıp satış olmadan bitme olasılığı.</translation>
    </message>
    <message>
      <source>The share of demand that is served from stock in its own period.</source>
      <translation>Talebin kendi döneminde stoktan karşılanan payı.</translation>
    </message>
    <message>
      <source>Stock stays within this range nine times in ten.</source>
      <translation>Stok %90 olasılıkla bu aralıkta kalır.</translation>
    </message>
    <message>
      <source>In how many periods to expect an order that was unlikely, or none where one was likely. A fixed calendar has none.</source>
      <translation>Kaç dönemde olası olmayan bir sipariş çıkacağı veya olası olanın çıkmayacağı. Sabit takvimde hiç yoktur.</translation>
    </message>
    <message>
      <source>Search the glossary</source>
      <translation>Sözlükte ara</translation>
    </message>
    <message>
      <source>Glossary</source>
      <translation>Sözlük</translation>
    </message>
    <message>
      <source>No entry has these words.</source>
      <translation>Bu sözcükleri içeren madde yok.</translation>
    </message>
    <message>
      <source>A Planner's Week</source>
      <translation>Planlamacının Haftası</translation>
    </message>
    <message>
      <source>Guide</source>
      <translation>Kılavuz</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Geri</translation>
    </message>
    <message>
      <source>Your work is still open, and any unsaved edits have been copied for recovery.</source>
      <translation>Çalışmanız hâlâ açık; kaydedilmemiş değişiklikler kurtarma için kopyalandı.</translation>
    </message>
    <message>
      <source>Your work is still open. Save it before you go on.</source>
      <translation>Çalışmanız hâlâ açık. Devam etmeden önce kaydedin.</translation>
    </message>
    <message>
      <source>Restock met an error that it did not expect.</source>
      <translation>Restock beklemediği bir hatayla karşılaştı.</translation>
    </message>
    <message>
      <source>Continue</source>
      <translation>Devam</translation>
    </message>
    <message>
      <source>&amp;New</source>
      <translation>&amp;Yeni</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Aç…</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Kaydet</translation>
    </message>
    <message>
      <source>&amp;Export</source>
      <translation>&amp;Dışa Aktar</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Dosya</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>Dü&amp;zen</translation>
    </message>
    <message>
      <source>&amp;Plan</source>
      <translation>&amp;Plan</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Görünüm</translation>
    </message>
    <message>
      <source>E&amp;xamples</source>
      <translation>Ör&amp;nekler</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Yardım</translation>
    </message>
    <message>
      <source>Paste a forecast</source>
      <translation>Tahmin yapıştır</translation>
    </message>
    <message>
      <source>Copy it in a spreadsheet, then paste it into a new item</source>
      <translation>Bir tabloda kopyalayıp yeni bir ürüne yapıştırın</translation>
    </message>
    <message>
      <source>Import sales…</source>
      <translation>Satışları içe aktar…</translation>
    </message>
    <message>
      <source>Forecast and plan from a sheet of past sales</source>
      <translation>Geçmiş satış tablosundan tahmin yapıp planlayın</translation>
    </message>
    <message>
      <source>Open a sample catalogue</source>
      <translation>Örnek katalog aç</translation>
    </message>
    <message>
      <source>A made-up shop, with its sales, suppliers and orders</source>
      <translation>Satışları, tedarikçileri ve siparişleriyle kurgusal bir dükkân</translation>
    </message>
    <message>
      <source>Copy a forecast in your spreadsheet, and press Ctrl+V here.</source>
      <translation>Tablonuzda bir tahmin kopyalayın ve burada Ctrl+V'ye basın.</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Yeni</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Geri al</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Yinele</translation>
    </message>
    <message>
      <source>Open &amp;Recent</source>
      <translation>&amp;Son Kullanılanlar</translation>
    </message>
    <message>
      <source>Save &amp;As…</source>
      <translation>&amp;Farklı Kaydet…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Çıkış</translation>
    </message>
    <message>
      <source>Clear List</source>
      <translation>Listeyi Temizle</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>&amp;Kes</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>K&amp;opyala</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>Ya&amp;pıştır</translation>
    </message>
    <message>
      <source>Scenario &amp;Settings…</source>
      <translation>&amp;Senaryo Ayarları…</translation>
    </message>
    <message>
      <source>The scenario's name and currency, the method and the time limit</source>
      <translation>Senaryonun adı ve para birimi, yöntem ve süre sınırı</translation>
    </message>
    <message>
      <source>Fill &amp;Down</source>
      <translation>Aşağı &amp;Doldur</translation>
    </message>
    <message>
      <source>&amp;Previous Item</source>
      <translation>Ö&amp;nceki Ürün</translation>
    </message>
    <message>
      <source>&amp;Next Item</source>
      <translation>S&amp;onraki Ürün</translation>
    </message>
    <message>
      <source>&amp;Method and Time Limit…</source>
      <translation>&amp;Yöntem ve Süre Sınırı…</translation>
    </message>
    <message>
      <source>As the System</source>
      <translation>Sistemle Aynı</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Açık</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Koyu</translation>
    </message>
    <message>
      <source>System Language</source>
      <translation>Sistem Dili</translation>
    </message>
    <message>
      <source>Go to &amp;Next Panel</source>
      <translation>&amp;Sonraki Panele Git</translation>
    </message>
    <message>
      <source>Reset La&amp;yout</source>
      <translation>&amp;Yerleşimi Sıfırla</translation>
    </message>
    <message>
      <source>&amp;Theme</source>
      <translation>&amp;Tema</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>&amp;Dil</translation>
    </message>
    <message>
      <source>&amp;About Restock</source>
      <translation>Restock &amp;Hakkında</translation>
    </message>
    <message>
      <source>A Planner's &amp;Week</source>
      <translation>&amp;Planlamacının Haftası</translation>
    </message>
    <message>
      <source>The guide, step by step</source>
      <translation>Adım adım kılavuz (İngilizce)</translation>
    </message>
    <message>
      <source>Copy Details for a &amp;Bug Report</source>
      <translation>Hata &amp;Bildirimi İçin Ayrıntıları Kopyala</translation>
    </message>
    <message>
      <source>&amp;Glossary</source>
      <translation>&amp;Sözlük</translation>
    </message>
    <message>
      <source>Pages</source>
      <translation>Sayfalar</translation>
    </message>
    <message>
      <source>Money and risk, for all the items</source>
      <translation>Tüm ürünler için para ve risk</translation>
    </message>
    <message>
      <source>This period's orders by supplier, and what is on its way</source>
      <translation>Tedarikçiye göre bu dönemin siparişleri ve yoldakiler</translation>
    </message>
    <message>
      <source>“{name}” is in use by a command or another window. Try again when that has finished or saved.</source>
      <translation>“{name}” bir komut ya da başka bir pencere tarafından kullanılıyor. O bitince ya da kaydedince yeniden deneyin.</translation>
    </message>
    <message>
      <source>&amp;Solve Now</source>
      <translation>Şimdi &amp;Hesapla</translation>
    </message>
    <message>
      <source>Finish a solve that was cancelled.</source>
      <translation>İptal edilen hesabı tamamlar.</translation>
    </message>
    <message>
      <source>&amp;Cancel Solving</source>
      <translation>Hesabı İ&amp;ptal Et</translation>
    </message>
    <message>
      <source>Stop, and keep the best plans so far.</source>
      <translation>Durdurur ve o ana kadarki en iyi planları korur.</translation>
    </message>
    <message>
      <source>Solving progress</source>
      <translation>Hesabın ilerleyişi</translation>
    </message>
    <message>
      <source>Resume</source>
      <translation>Sürdür</translation>
    </message>
    <message>
      <source>Stopped. Items not planned yet: {count:,}</source>
      <translation>Durduruldu. Henüz planlanmayan ürün sayısı: {count:,}</translation>
    </message>
    <message>
      <source>Stopped. These are the best plans so far</source>
      <translation>Durduruldu. Bunlar şu ana kadarki en iyi planlar</translation>
    </message>
    <message>
      <source>Plans are up to date</source>
      <translation>Planlar güncel</translation>
    </message>
    <message>
      <source>Planned {done:,} of {total:,} items</source>
      <translation>{done:,}/{total:,} ürün planlandı</translation>
    </message>
    <message>
      <source>Solving…</source>
      <translation>Hesaplanıyor…</translation>
    </message>
    <message>
      <source>Solving failed: {cause}</source>
      <translation>Hesaplama başarısız: {cause}</translation>
    </message>
    <message>
      <source>Views</source>
      <translation>Görünümler</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <source>The forecast, and the plan period by period</source>
      <translation>Tahmin ve dönem dönem plan</translation>
    </message>
    <message>
      <source>Past sales, and the forecast that is made from them</source>
      <translation>Geçmiş satışlar ve onlardan yapılan tahmin</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Karşılaştır</translation>
    </message>
    <message>
      <source>The policies' costs and service, side by side</source>
      <translation>Politikaların maliyetleri ve hizmet düzeyleri, yan yana</translation>
    </message>
    <message>
      <source>What if</source>
      <translation>Ya olursa</translation>
    </message>
    <message>
      <source>How the plans fare when costs or demand turn out otherwise</source>
      <translation>Maliyetler veya talep farklı çıkarsa planların durumu</translation>
    </message>
    <message>
      <source>This product at the warehouse and all its stores</source>
      <translation>Bu ürün, depoda ve tüm mağazalarında</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>Araç çubuğu</translation>
    </message>
    <message>
      <source>Ways to begin</source>
      <translation>Başlama yolları</translation>
    </message>
    <message>
      <source>This is an example. How would you like to begin?</source>
      <translation>Bu bir örnek. Nasıl başlamak istersiniz?</translation>
    </message>
    <message>
      <source>Hide</source>
      <translation>Gizle</translation>
    </message>
    <message>
      <source>Drop one file at a time.</source>
      <translation>Her seferinde tek dosya bırakın.</translation>
    </message>
    <message>
      <source>&amp;Item List</source>
      <translation>Ürün &amp;Listesi</translation>
    </message>
    <message>
      <source>Costs and Te&amp;rms</source>
      <translation>&amp;Maliyetler ve Koşullar</translation>
    </message>
    <message>
      <source>The Paper's &amp;Study…</source>
      <translation>&amp;Makaledeki Çalışma…</translation>
    </message>
    <message>
      <source>Recompute Can and Taş's 144 cases and tables beside the printed figures</source>
      <translation>Can ve Taş'ın 144 örneğini ve tablolarını yeniden hesaplayıp makaledeki sayılarla yan yana gösterir</translation>
    </message>
    <message>
      <source>Mean gap (%)</source>
      <translation>Ortalama fark (%)</translation>
    </message>
    <message>
      <source>Printed in the paper</source>
      <translation>Makaledeki</translation>
    </message>
    <message>
      <source>Recomputed here</source>
      <translation>Burada hesaplanan</translation>
    </message>
    <message>
      <source>Gaps of the cases</source>
      <translation>Örneklerin farkları</translation>
    </message>
    <message>
      <source>Gap printed in the paper (%)</source>
      <translation>Makaledeki fark (%)</translation>
    </message>
    <message>
      <source>Gap here (%)</source>
      <translation>Buradaki fark (%)</translation>
    </message>
    <message>
      <source>Equal gaps</source>
      <translation>Eşit farklar</translation>
    </message>
    <message>
      <source>{name}: {printed} printed, {here} here</source>
      <translation>{name}: makalede {printed}, burada {here}</translation>
    </message>
    <message>
      <source>The Paper's Study</source>
      <translation>Makaledeki Çalışma</translation>
    </message>
    <message>
      <source>Parts of the study</source>
      <translation>Çalışmanın bölümleri</translation>
    </message>
    <message>
      <source>Table {number}: {name}</source>
      <translation>Tablo {number}: {name}</translation>
    </message>
    <message>
      <source>Also solve the paper's own MILP (takes minutes)</source>
      <translation>Makalenin kendi MILP modelini de çöz (dakikalar sürer)</translation>
    </message>
    <message>
      <source>Shows what its model takes each plan to cost, and what the plan really costs.</source>
      <translation>Modelin her plana biçtiği maliyeti ve planın gerçek maliyetini gösterir.</translation>
    </message>
    <message>
      <source>Progress of the study</source>
      <translation>Çalışmanın ilerleyişi</translation>
    </message>
    <message>
      <source>Recompute</source>
      <translation>Yeniden hesapla</translation>
    </message>
    <message>
      <source>Mehmet Can and Ayşegül Taş compared min-max (s,S) with the fixed calendar (R,S) in 144 cases of 20 periods. “Printed” is their figure, and “here” is Restock's exact one.</source>
      <translation>Mehmet Can ve Ayşegül Taş, min-maks (s,S) ile sabit takvimi (R,S) 20 dönemlik 144 örnekte karşılaştırdı. “Makale” onların sayısı, “burada” ise Restock'un kesin sonucudur.</translation>
    </message>
    <message>
      <source>Recomputing the cases…</source>
      <translation>Örnekler yeniden hesaplanıyor…</translation>
    </message>
    <message>
      <source>Bring sales, stock and open orders up to today from your system's exports</source>
      <translation>Satışları, stoku ve açık siparişleri sisteminizin dökümleriyle bugüne getirin</translation>
    </message>
    <message>
      <source>&amp;Update…</source>
      <translation>Gü&amp;ncelle…</translation>
    </message>
    <message>
      <source>Choose Exports</source>
      <translation>Dökümleri Seç</translation>
    </message>
    <message>
      <source>These sources were set elsewhere, and nothing has been read. Read them only if you trust them: a database is sent your password.</source>
      <translation>Bu kaynaklar başka bir yerde ayarlanmış ve hiçbiri okunmadı. Yalnızca güveniyorsanız okuyun: veritabanına parolanız gönderilir.</translation>
    </message>
    <message>
      <source>Sources to approve</source>
      <translation>Onaylanacak kaynaklar</translation>
    </message>
    <message>
      <source>Trust and read them</source>
      <translation>Güven ve oku</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Bugün</translation>
    </message>
    <message>
      <source>Choose files…</source>
      <translation>Dosyaları seç…</translation>
    </message>
    <message>
      <source>Read again</source>
      <translation>Yeniden oku</translation>
    </message>
    <message>
      <source>If you have exported again since</source>
      <translation>Bu arada yeniden döküm aldıysanız</translation>
    </message>
    <message>
      <source>Update to</source>
      <translation>Güncelleme tarihi</translation>
    </message>
    <message>
      <source>Drop your system's exports here, or choose them. Any one of the three will do, and Restock remembers where they are. With no exports, use Roll Forward in the Plan menu.</source>
      <translation>Sisteminizin dökümlerini buraya bırakın ya da seçin. Üçünden biri de yeter; Restock yerlerini hatırlar. Dökümünüz yoksa Plan menüsünden Dönemi Devret'i kullanın.</translation>
    </message>
    <message>
      <source>“{name}” needs an answer.</source>
      <translation>“{name}” için bir yanıt gerekiyor.</translation>
    </message>
    <message>
      <source>To correct how it is read, choose Sheet beside {name}.</source>
      <translation>Nasıl okunduğunu düzeltmek için {name} satırında Tablo'yu seçin.</translation>
    </message>
    <message>
      <source>update</source>
      <translation>güncelleme</translation>
    </message>
    <message>
      <source>Updated. The plans now start with {date}.</source>
      <translation>Güncellendi. Planlar artık {date} ile başlıyor.</translation>
    </message>
    <message>
      <source>Restock only reads the database. Name the query's columns as in a sheet. The password is kept in the system's keyring, and never in the scenario.</source>
      <translation>Restock veritabanını yalnızca okur. Sorgunun sütunlarını bir tablodaki gibi adlandırın. Parola senaryoda değil, sistemin anahtarlığında saklanır.</translation>
    </message>
    <message>
      <source>The one that is kept, if any</source>
      <translation>Varsa, saklanan parola</translation>
    </message>
    <message>
      <source>Database</source>
      <translation>Veritabanı</translation>
    </message>
    <message>
      <source>Password</source>
      <translation>Parola</translation>
    </message>
    <message>
      <source>Query</source>
      <translation>Sorgu</translation>
    </message>
    <message>
      <source>Give the database's address and a query.</source>
      <translation>Veritabanının adresini ve bir sorgu verin.</translation>
    </message>
    <message>
      <source>The system's keyring did not take the password.</source>
      <translation>Sistemin anahtarlığı parolayı almadı.</translation>
    </message>
    <message>
      <source>It is known until you close Restock. For later runs, set the variable {variable}.</source>
      <translation>Restock'u kapatana kadar hatırlanır. Sonrası için {variable} değişkenini ayarlayın.</translation>
    </message>
    <message>
      <source>Deliveries that have come</source>
      <translation>Gelen teslimatlar</translation>
    </message>
    <message>
      <source>New products</source>
      <translation>Yeni ürünler</translation>
    </message>
    <message>
      <source>What does not add up</source>
      <translation>Tutmayanlar</translation>
    </message>
    <message>
      <source>Have these deliveries come? Tick those that have</source>
      <translation>Bu teslimatlar geldi mi? Gelenleri işaretleyin</translation>
    </message>
    <message>
      <source>Forecast a {period}</source>
      <translation>Tahmin / {period}</translation>
    </message>
    <message>
      <source>It cannot be read yet: see the list above.</source>
      <translation>Henüz okunamıyor: yukarıdaki listeye bakın.</translation>
    </message>
    <message>
      <source>Take the newest file with such a name</source>
      <translation>Böyle adlı en yeni dosyayı al</translation>
    </message>
    <message>
      <source>Always the newest {pattern}</source>
      <translation>Hep en yeni {pattern}</translation>
    </message>
    <message>
      <source>Use it anyway</source>
      <translation>Yine de kullan</translation>
    </message>
    <message>
      <source>Sheet…</source>
      <translation>Tablo…</translation>
    </message>
    <message>
      <source>See and correct how it is read</source>
      <translation>Nasıl okunduğunu görün ve düzeltin</translation>
    </message>
    <message>
      <source>A file…</source>
      <translation>Bir dosya…</translation>
    </message>
    <message>
      <source>A database query…</source>
      <translation>Bir veritabanı sorgusu…</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Değiştir</translation>
    </message>
    <message>
      <source>Choose</source>
      <translation>Seç</translation>
    </message>
    <message>
      <source>{name}, of {date} at {time}</source>
      <translation>{name}, {date} {time}</translation>
    </message>
    <message>
      <source>Dated sales. They may overlap what is known</source>
      <translation>Tarihli satışlar. Bilinenlerle örtüşebilir</translation>
    </message>
    <message>
      <source>What is on the shelf now</source>
      <translation>Şu anda rafta olanlar</translation>
    </message>
    <message>
      <source>All purchase orders that are still open</source>
      <translation>Hâlâ açık olan bütün satın alma siparişleri</translation>
    </message>
    <message>
      <source>It is not clear which export “{file}” is. Choose it in its own row.</source>
      <translation>“{file}” dosyasının hangi döküm olduğu belli değil. Onu kendi satırında seçin.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopyala</translation>
    </message>
    <message>
      <source>Copy Table</source>
      <translation>Tabloyu Kopyala</translation>
    </message>
    <message>
      <source>typing</source>
      <translation>yazma</translation>
    </message>
    <message>
      <source>Copy with Headings</source>
      <translation>Başlıklarla Kopyala</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Yapıştır</translation>
    </message>
    <message>
      <source>Fill Down</source>
      <translation>Aşağı Doldur</translation>
    </message>
    <message>
      <source>fill down</source>
      <translation>aşağı doldurma</translation>
    </message>
    <message>
      <source>delete</source>
      <translation>silme</translation>
    </message>
    <message>
      <source>That was the last row. Select a cell to type in it.</source>
      <translation>Bu son satırdı. Yazmak için bir hücre seçin.</translation>
    </message>
  </context>
</TS>
